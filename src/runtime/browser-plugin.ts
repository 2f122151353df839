import type { SchemaPlugin } from '../schema/schema-plugin.js';
import type { MountedForm, Painted } from './mounted-form.js';

export interface BrowserHooks {
  /** The form is in the page with whatever was typed before the script came, and every plugin is listening. */
  started?(): void;
  /** The DOM shows the model again. */
  painted?(painted: Painted): void;
  /** The form is about to be checked, so whatever has been typed and is no answer yet must become one. */
  submitting?(): void;
  /** The answers are being sent, checked or not. */
  leaving?(): void;
}

export interface BrowserPlugin<Own = unknown> extends SchemaPlugin {
  /** Runs for each mount, while the model still holds its initial values. This is the place to add listeners. */
  browser?(own: Own, mounted: MountedForm): BrowserHooks | void;
}
