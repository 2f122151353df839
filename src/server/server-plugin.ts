import type { Model } from '../model/model.js';
import type { Source } from '../model/source.js';
import type { SchemaPlugin } from '../schema/schema-plugin.js';
import type { Intent } from '../tree/intent.js';

export interface Post extends Source {
  /** What the button that was pressed asks for, unless it sends the form. */
  readonly intent: Intent | undefined;
  /** A script sent it, and so may have no way to show a page that comes back. */
  readonly isFromScript: boolean;
  /** The name of the file in which it passed the request's limit. Nothing after that was read. */
  readonly cutIn: string | undefined;
}

export interface ServerHooks {
  /** The post has been loaded, and nothing has been decided yet. */
  received?(post: Post): void | Promise<void>;
  /** A button with `formnovalidate` has sent the answers as they are. Nothing is checked, and no page turns. */
  paused?(post: Post): void;
  /**
   * What its buttons do, by the action of their intent. A post with one of these is a round trip, which is never valid.
   * An action may return a notice for the person.
   */
  readonly actions?: Readonly<Record<string, (target: string) => string | undefined | void>>;
  /** The person wants to go on. A notice that this returns brings the same page back instead, for another look. */
  holdBack?(): string | undefined;
  /** The whole form has passed its checks. A notice that this returns brings it back instead of accepting it. */
  accepting?(): string | undefined;
}

export interface ServerPlugin<Own = unknown> extends SchemaPlugin {
  server?(own: Own, model: Model): ServerHooks;
}
