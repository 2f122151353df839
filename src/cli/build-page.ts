import { readFile } from 'node:fs/promises';
import { parse } from 'node:path';
import type { FormToBuild } from '../builder/index.js';
import { pageDocument } from '../emit/page.js';
import { readWithSubmit } from '../formats/detect.js';
import { Formique, type Warning } from '../index.js';
import { dataOf, isText } from '../tree/data.js';
import { labelFromName } from '../tree/labels.js';

/** A module may export a `title`, and a JSON Schema may have one. Otherwise the file's name has to do. */
function titleOf(file: string, { module, value }: FormToBuild, isJsonSchema: boolean): string {
  const given = isJsonSchema ? [dataOf(value).title, dataOf(dataOf(value).schema).title] : [];
  return (
    [dataOf(module?.exports).title, ...given].find(isText) ?? (file === '-' ? 'Form' : labelFromName(parse(file).name))
  );
}

/** `formique build --to page`: the form's markup, and a built module that adopts it. */
export async function buildPage(
  file: string,
  form: FormToBuild,
  onWarning: (warning: Warning) => void,
): Promise<string> {
  // The bundler takes a while to load, which the other targets are spared.
  const { buildModule, standingAlone } = await import('../builder/index.js');
  const script = await standingAlone(await buildModule({ ...form, isForPage: true }, { onWarning }));
  const definition = readWithSubmit(form.value, { format: form.format, includes: form.includes, onWarning() {} });
  const { params, schema, settings, format } = definition;
  const drawn = new Formique(params, schema, { ...settings, onWarning() {} });
  const page = pageDocument({
    title: titleOf(file, form, format === 'json-schema'),
    definition,
    markup: drawn.toHTML(await drawn.prepare()),
    styles: await readFile(new URL('../formique.min.css', import.meta.url), 'utf8'),
    script,
  });
  return page.trimEnd();
}
