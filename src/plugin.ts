import type { TargetPlugin } from './emit/target.js';
import type { MarkupPlugin } from './markup/view.js';
import type { ModelPlugin } from './model/model-plugin.js';
import type { BrowserPlugin } from './runtime/browser-plugin.js';
import type { ServerPlugin } from './server/server-plugin.js';
import type { Data } from './tree/data.js';

/**
 * Experimental: this interface may change in any release. A plugin has a part for each layer that it joins, and `Own`
 * is what it keeps for one filling-in.
 */
export interface Plugin<Own = unknown>
  extends ModelPlugin<Own>, MarkupPlugin<Own>, ServerPlugin<Own>, BrowserPlugin<Own>, TargetPlugin {
  /** The plugin as a form with these settings has it, where they decide its types. */
  withSettings?(settings: Readonly<Data>): Plugin;
}
