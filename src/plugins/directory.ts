// `npm run generate` writes this file. Change the module that a line comes from, and run that again.
import type { PluginListing } from '../schema/schema-plugin.js';

/** The words of the built-in plugins without their code, so that the bare class can say which one a schema needs. */
export const PLUGIN_DIRECTORY: readonly PluginListing[] = [
  { name: 'counter' },
  { name: 'drafts', otherAttributes: ['persist'], settings: ['persist'] },
  { name: 'reactive', types: ['dynamicSingleSelect'], essentialAttributes: ['dependsOn'], evaluates: true },
  { name: 'files', settings: ['files'] },
  { name: 'repeater', types: ['repeater'], otherAttributes: ['rowLabel', 'addButtonText', 'removeButtonText'] },
  { name: 'searchable', essentialAttributes: ['searchable'] },
  { name: 'semantq' },
  { name: 'steps', types: ['step'], otherAttributes: ['review'], settings: ['history'] },
];
