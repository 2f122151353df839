// Reads the form for one load of the preview page. It runs in a new thread each time, since Node keeps every module
// that a thread has imported.
import { dirname, resolve } from 'node:path';
import { MessageChannel, parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { candidatesFor } from '../builder/source-files.js';
import { type Format, readDefinition, withSubmit } from '../formats/detect.js';
import { Formique } from '../index.js';
import { dataOf, isText, listOf } from '../tree/data.js';
import { reasonOf } from '../tree/error.js';
import { isCommonJs, isModule, registerHooks, requiredFiles } from './import-form.js';
import { type Loaded, loadFile } from './read-file.js';
import { type Stamped, stampOf } from './watched-files.js';

export interface Task {
  readonly file: string;
  readonly format: Format | undefined;
  /** Where the page finds the file, if it is a module. */
  readonly address: string;
}

export interface Reading {
  readonly markup: string;
  /** What the page's script needs in order to make the form, or the error, as JSON. */
  readonly definition: string;
  readonly hasFailed: boolean;
  /** The files that were read, or looked for. */
  readonly files: readonly Stamped[];
}

/** A form that cannot be drawn here is left to the page's script, which shows the error. */
function markupOf({ value, includes }: Loaded, format: Format | undefined): string {
  try {
    const { params, schema, settings } = readDefinition(value, { format, includes, onWarning() {} });
    return new Formique(params, withSubmit(schema), { ...settings, onWarning() {} }).toHTML();
  } catch {
    return '';
  }
}

/** What a `require` looked for in vain. Node names it only in its message. */
function missingFiles(error: unknown): string[] {
  const [parent] = listOf(dataOf(error).requireStack);
  const [, specifier] = /^Cannot find module '(\..*)'/.exec(reasonOf(error)) ?? [];
  return isText(parent) && specifier ? candidatesFor(resolve(dirname(parent), specifier)) : [];
}

async function draw({ file, format, address }: Task, note: (file: string) => void): Promise<Omit<Reading, 'files'>> {
  try {
    const loaded = await loadFile(file, format, note);
    const { value, includes } = loaded;
    // A browser cannot run CommonJS, so such a form travels as JSON.
    const form = isModule(file) && !isCommonJs(file) ? { module: address } : { value };
    const definition = JSON.stringify({ format, includes, ...form });
    return { markup: markupOf(loaded, format), definition, hasFailed: false };
  } catch (error) {
    missingFiles(error).forEach(note);
    return { markup: '', definition: JSON.stringify({ error: reasonOf(error) }), hasFailed: true };
  }
}

async function read(task: Task): Promise<Reading> {
  const files: Stamped[] = [];
  const note = (file: string): void => void files.push([resolve(file), stampOf(file)]);
  const { port1: imports, port2 } = new MessageChannel();
  if (isModule(task.file)) await registerHooks(port2);
  note(task.file);
  const drawn = await draw(task, note);
  for (let next = receiveMessageOnPort(imports); next; next = receiveMessageOnPort(imports))
    files.push(next.message as Stamped);
  for (const file of requiredFiles()) if (!file.includes('node_modules')) note(file);
  return { ...drawn, files };
}

parentPort?.postMessage(await read(workerData as Task));
