// Runs in the browser, on the page that `formique preview` serves.
import { FORMATS, readDefinition, withSubmit } from '../formats/detect.js';
import { Formique, type Warning } from '../index.js';
import { dataOf } from '../tree/data.js';
import { reasonOf } from '../tree/error.js';
import { formOf } from './exported.js';

function showProblem(text: string): void {
  document.getElementById('problems')?.append(`${text}\n`);
}

async function start(): Promise<void> {
  const response = await fetch('/definition');
  const served = dataOf(await response.json());
  if (typeof served.error === 'string') throw new Error(served.error);
  const given = typeof served.module === 'string' ? formOf(await import(served.module)) : served.value;
  const format = FORMATS.find((known) => known === served.format);
  const onWarning = ({ message }: Warning): void => showProblem(message);
  const { params, schema, settings } = readDefinition(given, { format, includes: dataOf(served.includes), onWarning });
  const onSubmit = (values: unknown): void =>
    document.getElementById('values')?.replaceChildren(JSON.stringify(values, null, 2));
  // A preview shows the values, and neither sends them nor leaves the page.
  const staying = { submitOnPage: false, redirectURL: undefined };
  new Formique(params, withSubmit(schema), { ...settings, ...staying, onWarning, onSubmit }).mount('#formique');
}

new EventSource('/changes').addEventListener('message', () => location.reload());
start().catch((error: unknown) => showProblem(reasonOf(error)));
