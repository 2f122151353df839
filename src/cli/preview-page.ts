// Runs in the browser, on the page that `formique preview` serves.
import { type Format, readDefinition, withSubmit } from '../formats/detect.js';
import { Formique, type Warning } from '../index.js';
import type { Data } from '../tree/data.js';
import { reasonOf } from '../tree/error.js';
import { formOf } from './exported.js';

interface Served {
  readonly value?: unknown;
  readonly includes?: Data;
  readonly module?: string;
  readonly format?: Format;
  readonly error?: string;
}

const show = (id: string, text: string): unknown => document.getElementById(id)?.append(`${text}\n`);

async function start(): Promise<void> {
  const { module, error, value, ...options } = (await (await fetch('/definition')).json()) as Served;
  if (error) throw new Error(error);
  const exported = module ? ((await import(module)) as Data) : undefined;
  const onWarning = ({ message }: Warning): unknown => show('problems', message);
  const { params, schema, settings } = readDefinition(exported ? formOf(exported) : value, { ...options, onWarning });
  const onSubmit = (values: unknown): void =>
    document.getElementById('values')?.replaceChildren(JSON.stringify(values, null, 2));
  new Formique(params, withSubmit(schema), { ...settings, onWarning, onSubmit }).mount('#formique');
}

new EventSource('/changes').addEventListener('message', () => location.reload());
start().catch((error: unknown) => show('problems', reasonOf(error)));
