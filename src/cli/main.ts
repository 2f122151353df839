#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { FORMATS } from '../formats/detect.js';
import { dataOf } from '../tree/data.js';
import { reasonOf } from '../tree/error.js';
import { TARGETS } from './build.js';
import { runBuild, runCheck, runPreview } from './commands.js';
import { printError } from './print.js';

const HELP = `Usage:
  formique build FILE [--to ${TARGETS.join('|')}] [--out FILE]
  formique check FILES
  formique preview FILE [--port NUMBER]

FILE is a form in JSON, JSON5, JavaScript or TypeScript. "-", or no file, reads JSON or JSON5 from standard input.

Options:
  --to TARGET           What to build. The default is html
  -o, --out FILE        Write there, and not to standard output
  --from FORMAT         ${FORMATS.join(', ')}. The default is to detect it
  --with SETTINGS       With --to module: those of files, persist, transform and
                        validate that only mount() is given
  --component           With --to semantq: a whole .smq file
  --schema-import PATH  With --component: the module that exports the schema
  --module-import PATH  With --component: a built module, in place of the class and the schema
  --no-stylesheet       With --component: leave out the import of the stylesheet
  --port NUMBER         The default is any free port
  -h, --help            Show this
  -v, --version         Show the version

Exit status: 0 for success, 1 for a failure or a warning from check, 2 for wrong usage.`;

const OPTIONS = {
  to: { type: 'string', default: 'html' },
  out: { type: 'string', short: 'o' },
  from: { type: 'string' },
  with: { type: 'string', multiple: true },
  component: { type: 'boolean' },
  'schema-import': { type: 'string' },
  'module-import': { type: 'string' },
  'no-stylesheet': { type: 'boolean' },
  port: { type: 'string', default: '0' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const WRONG_USAGE = 2;

function oneOf<T extends string>(option: string, given: string, allowed: readonly T[]): T {
  const chosen = allowed.find((word) => word === given);
  if (chosen === undefined) throw new Error(`${option} takes one of: ${allowed.join(', ')}.`);
  return chosen;
}

function readPort(given: string): number {
  if (!/^\d+$/.test(given) || Number(given) > 65_535) throw new Error('--port takes a number up to 65535.');
  return Number(given);
}

function readVersion(): unknown {
  return dataOf(JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'))).version;
}

/** Gives whether the command succeeded. It throws only for wrong usage. */
async function main(): Promise<boolean> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help || values.version) {
    console.log(values.help ? HELP : readVersion());
    return true;
  }
  const [givenCommand = '', givenFile, ...others] = positionals;
  const command = oneOf('formique', givenCommand, ['build', 'check', 'preview']);
  const format = values.from === undefined ? undefined : oneOf('--from', values.from, FORMATS);
  const file = givenFile ?? '-';
  const wouldWaitForTyping = givenFile === undefined && process.stdin.isTTY;
  if (wouldWaitForTyping || (file === '-' && command === 'preview')) throw new Error(`${command} needs a file.`);
  if (command === 'check') return runCheck([file, ...others], format);
  if (others.length) throw new Error(`${command} takes one file.`);
  if (command === 'preview') return runPreview(file, format, readPort(values.port));

  const target = oneOf('--to', values.to, TARGETS);
  const out = values.out === '-' ? undefined : values.out;
  if (out && resolve(out) === resolve(file)) throw new Error('--out names the form itself. Choose another file.');
  const semantq = {
    component: values.component,
    schemaImport: values['schema-import'],
    moduleImport: values['module-import'],
    stylesheet: !values['no-stylesheet'],
  };
  const later = values.with?.flatMap((names) => names.split(',')) ?? [];
  return runBuild(file, format, { target, out, semantq, with: later });
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());
try {
  process.exitCode = (await main()) ? 0 : 1;
} catch (error) {
  // Node words some of these on several lines.
  printError(reasonOf(error).replaceAll('\n', ' '));
  printError('Run "formique --help" for the usage.');
  process.exitCode = WRONG_USAGE;
}
