import type { Catalogue } from './phrases.js';

export interface Worded {
  /** The English phrases that it uses. */
  readonly phrases?: Catalogue;
}

/** What every type, rule, attribute and setting says about itself, for warnings and for editors. */
export interface Description extends Worded {
  readonly name: string;
  /** One sentence for the developer who writes a schema. */
  readonly summary: string;
}

export type JsonType = 'string' | 'number' | 'integer' | 'boolean' | 'array' | 'object' | 'null';

/** The description of something that a schema gives a value to. */
export interface ValueDescription extends Description {
  /** What a JSON file may give it. Without this, anything goes. */
  readonly accepts?: readonly JsonType[];
}
