#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { type Definition, type Format, FORMATS, readDefinition } from '../formats/detect.js';
import { Formique, type Warning } from '../index.js';
import { reasonOf } from '../tree/error.js';
import { build, TARGETS, writeWhole } from './build.js';
import { preview } from './preview.js';
import { loadFile } from './read-file.js';

const HELP = `Usage:
  formique build FILE [--to ${TARGETS.join('|')}] [--out FILE]
  formique check FILES
  formique preview FILE [--port NUMBER]

FILE is a form in JSON or JavaScript. "-", or no file, reads JSON from standard input.

Options:
  --to TARGET           What to build. The default is html
  -o, --out FILE        Write there, and not to standard output
  --from FORMAT         ${FORMATS.join(', ')}. The default is to detect it
  --component           With --to semantq: a whole .smq file
  --schema-import PATH  With --component: the module that exports the schema
  --port NUMBER         The default is any free port
  -h, --help            Show this
  -v, --version         Show the version

Exit status: 0 for success, 1 for a failure or a warning from check, 2 for wrong usage.`;

const OPTIONS = {
  to: { type: 'string', default: 'html' },
  out: { type: 'string', short: 'o' },
  from: { type: 'string' },
  component: { type: 'boolean' },
  'schema-import': { type: 'string' },
  port: { type: 'string', default: '0' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function oneOf<T extends string>(option: string, given: string, allowed: readonly T[]): T {
  if (allowed.includes(given as T)) return given as T;
  throw new Error(`${option} takes one of: ${allowed.join(', ')}.`);
}

type Work = (form: Formique, definition: Definition, warn: (path: string, message: string) => void) => Promise<unknown>;

/** Makes a file's form and works on it. Gives the number of warnings, or -1 after an error. */
async function withForm(
  file: string,
  format: Format | undefined,
  print: (line: string) => void,
  work: Work,
): Promise<number> {
  const name = file === '-' ? 'standard input' : file;
  let warnings = 0;
  try {
    const { value, includes, locate } = await loadFile(file, format);
    const warn = (path: string, message: string): void => {
      warnings++;
      print(`${name}${locate(path)}: warning: ${message}`);
    };
    const onWarning = ({ path, message }: Warning): void => warn(path, message);
    const definition = readDefinition(value, { format, includes, onWarning });
    await work(
      new Formique(definition.params, definition.schema, { ...definition.settings, onWarning }),
      definition,
      warn,
    );
    return warnings;
  } catch (error) {
    console.error(`${name}: error: ${reasonOf(error)}`);
    return -1;
  }
}

/** Gives the exit status. It throws only for wrong usage. */
async function main(): Promise<number> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help || values.version) {
    const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
    console.log(values.help ? HELP : (JSON.parse(manifest) as { version: string }).version);
    return 0;
  }
  const [given = '', file = '-', ...others] = positionals;
  const command = oneOf('formique', given, ['build', 'check', 'preview']);
  const format = values.from === undefined ? undefined : oneOf('--from', values.from, FORMATS);
  if (file === '-' && (command === 'preview' || (process.stdin.isTTY && !positionals[1])))
    throw new Error(`${command} needs a file.`);
  if (others.length && command !== 'check') throw new Error(`${command} takes one file.`);

  if (command === 'preview') {
    if (!/^\d+$/.test(values.port) || Number(values.port) > 65_535)
      throw new Error('--port takes a number up to 65535.');
    const address = await preview(file, format, Number(values.port)).catch((error: unknown) =>
      console.error(`${file}: error: ${reasonOf(error)}`),
    );
    if (address) console.log(`Previewing ${file} at ${address}`);
    return address ? 0 : 1;
  }
  if (command === 'check') {
    let status = 0;
    // Rendering runs the expressions, some of whose faults show only then.
    for (const each of [file, ...others])
      if (await withForm(each, format, console.log, (form) => Promise.resolve(form.toHTML()))) status = 1;
    return status;
  }
  const target = oneOf('--to', values.to, TARGETS);
  const out = values.out === '-' ? undefined : values.out;
  if (out && resolve(out) === resolve(file)) throw new Error('--out names the form itself. Choose another file.');
  const warnings = await withForm(file, format, console.error, async (form, definition, warn) => {
    const text = `${await build(form, definition, target, { component: values.component, schemaImport: values['schema-import'] }, warn)}\n`;
    return out ? writeWhole(out, text) : process.stdout.write(text);
  });
  return warnings < 0 ? 1 : 0;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());
process.exitCode = await main().catch((error: unknown) => {
  console.error(`${reasonOf(error)}\nRun "formique --help" for the usage.`);
  return 2;
});
