import type { Tuple } from '../types/schema.js';

/**
 * A tuple whose slots hold what another library's definition gave, of whatever type. A converter passes such values
 * on as they are, because the constructor checks every slot and words the warning. The compiler cannot know that.
 */
export function uncheckedTuple(type: string, name: string, ...slots: unknown[]): Tuple {
  const tuple: readonly unknown[] = [type, name, ...slots];
  return tuple as Tuple;
}
