// From a call of the later Formique to the arguments of the main class.
import type { Plugin } from '../../plugin.js';
import { type Data, display, listOf } from '../../tree/data.js';
import type { Warn, Warning } from '../../tree/error.js';
import type { Schema } from '../../types/schema.js';
import { type Call, LATER_SETTINGS } from './call.js';
import { laterMarkup, withRawSuccess } from './markup.js';
import { translateSchema } from './schema.js';
import { translateSending } from './sending.js';
import { type Looks, readLooks } from './theme.js';

export interface Translation extends Call {
  readonly schema: Schema;
  readonly looks: Looks;
}

/** It draws what the later Formique does, and hands the main class the warnings of the translation. */
function laterPlugin(settings: Data, warnings: readonly Warning[]): Plugin {
  return {
    name: 'later',
    attributes: [{ name: 'element', summary: 'The tag of an html field.', accepts: ['string'] }],
    // So a misspelt one gets its suggestion.
    settings: [...LATER_SETTINGS].map((name) => ({ name, summary: 'A setting of the later Formique.' })),
    setup(form) {
      for (const { code, path, message } of warnings) form.warn(code, path, message);
      return () => undefined;
    },
    markup: () => laterMarkup(settings),
  };
}

function selectorFor(id: string): string {
  return /^[a-z][\w-]*$/i.test(id) ? `#${id}` : `[id=${JSON.stringify(id)}]`;
}

export function translate(call: Call): Translation {
  const warnings: Warning[] = [];
  const warn: Warn = (code, path, message) => warnings.push({ code, path, message });
  const given = call.settings;
  // The main class checks every tuple itself, and has the words for one that is wrong.
  const schema = translateSchema(call.schema, warn) as Schema;
  const looks = readLooks(given, warn);
  const sending = translateSending(call, warn);
  const settings: Data = {
    ...Object.fromEntries(Object.entries(given).filter(([name]) => !LATER_SETTINGS.has(name))),
    ...sending.settings,
    transform: withRawSuccess(given),
    plugins: [laterPlugin(given, warnings), ...sending.plugins, ...listOf(given.plugins)],
  };
  const containerId = display(given.formContainerId || given.containerId).replace(/^#/, '');
  if (containerId) settings.container ??= selectorFor(containerId);
  if (given.requiredFieldIndicator === false) settings.marker ??= 'none';
  if (given.theme === 'auto' && looks.hasStylesheet && !looks.theme) settings.theme = 'auto';
  const params = { ...call.params };
  delete params.laravel;
  if (given.framework === 'semantq') {
    params.semantq ??= true;
  } else if (given.framework) {
    const remedy = "For a CSS framework's classes, give disableStyles: true and a transform.";
    warn('bad-setting', '', `framework: "${display(given.framework)}" does nothing. ${remedy}`);
  }
  return { schema, settings, params, looks };
}
