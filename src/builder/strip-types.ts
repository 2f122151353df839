// Makes JavaScript of TypeScript, without checking the types. Import it only when there is such a file.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { parse } from 'acorn';
import { transform, type TransformResult } from 'sucrase';
import { positionOf } from '../formats/json-text.js';
import { dataOf } from '../tree/data.js';
import { FormiqueError, reasonOf } from '../tree/error.js';

type Position = ReturnType<typeof positionOf>;

/** Both parsers put the offset in `pos`, and end their message with a position of their own. */
function located(error: unknown, name: string, positionAt: (offset: number) => Position): unknown {
  const { pos } = dataOf(error);
  if (typeof pos !== 'number') return error;
  const { line, column } = positionAt(pos);
  const problem = reasonOf(error).replace(/^Error transforming form: | \(\d+:\d+\)$/g, '');
  return new FormiqueError('bad-schema', `${name && `${name}, `}line ${line}, column ${column}: ${problem}`);
}

function positionInSource({ code, sourceMap }: TransformResult, offset: number): Position {
  const { line, column } = positionOf(code, offset);
  const map = new TraceMap({ version: 3, names: [], sources: ['form'], mappings: sourceMap?.mappings ?? '' });
  const original = originalPositionFor(map, { line, column: column - 1 });
  return { line, column: original.column === null ? column : original.column + 1 };
}

function stripped(text: string, name: string): TransformResult {
  try {
    return transform(text, {
      transforms: ['typescript'],
      disableESTransforms: true,
      filePath: 'form',
      sourceMapOptions: { compiledFilename: 'form' },
    });
  } catch (error) {
    throw located(error, name, (offset) => positionOf(text, offset));
  }
}

/** The lines keep their numbers. A syntax error starts with `name`, if one is given. */
export function stripTypes(source: string, name = ''): string {
  const result = stripped(source.replace(/^\uFEFF/, ''), name);
  try {
    // Sucrase lets some errors through, such as a name that is declared twice, and Node would give them no position.
    parse(result.code, { ecmaVersion: 'latest', sourceType: 'module' });
  } catch (error) {
    throw located(error, name, (offset) => positionInSource(result, offset));
  }
  return result.code;
}
