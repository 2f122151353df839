// Each command prints its own errors, and gives whether it succeeded.
import { type Definition, type Format, readDefinition } from '../formats/detect.js';
import { Formique, type SemantqOptions, type Warning } from '../index.js';
import { reasonOf } from '../tree/error.js';
import { build, type Target, writeWhole } from './build.js';
import { preview } from './preview.js';
import { print, printError } from './print.js';
import { loadFile } from './read-file.js';

interface BuildOptions {
  readonly target: Target;
  /** The file to write. Without it, the result goes to standard output. */
  readonly out: string | undefined;
  readonly semantq: SemantqOptions;
}

interface OpenedForm {
  readonly form: Formique;
  readonly definition: Definition;
  /** Prints a warning with the name of the file and the position of the path. */
  readonly warn: (path: string, message: string) => void;
}

const nameOf = (file: string): string => (file === '-' ? 'standard input' : file);

async function openForm(file: string, format: Format | undefined, tell: (line: string) => void): Promise<OpenedForm> {
  const { value, includes, locate } = await loadFile(file, format);
  const warn = (path: string, message: string): void => tell(`${nameOf(file)}${locate(path)}: warning: ${message}`);
  const onWarning = ({ path, message }: Warning): void => warn(path, message);
  const definition = readDefinition(value, { format, includes, onWarning });
  const form = new Formique(definition.params, definition.schema, { ...definition.settings, onWarning });
  return { form, definition, warn };
}

/** Gives whether the work ended without an error. An error is printed with the name of the file. */
async function attempt(file: string, work: () => Promise<void>): Promise<boolean> {
  try {
    await work();
    return true;
  } catch (error) {
    printError(`${nameOf(file)}: error: ${reasonOf(error)}`);
    return false;
  }
}

export function runBuild(file: string, format: Format | undefined, options: BuildOptions): Promise<boolean> {
  return attempt(file, async () => {
    const { form, definition, warn } = await openForm(file, format, printError);
    const text = `${await build(form, definition, options.target, options.semantq, warn)}\n`;
    if (options.out) await writeWhole(options.out, text);
    else process.stdout.write(text);
  });
}

export async function runCheck(files: readonly string[], format: Format | undefined): Promise<boolean> {
  let isClean = true;
  function printWarning(line: string): void {
    isClean = false;
    print(line);
  }
  for (const file of files) {
    const hasRendered = await attempt(file, async () => {
      const { form } = await openForm(file, format, printWarning);
      // Rendering runs the expressions, some of whose faults show only then.
      form.toHTML();
    });
    if (!hasRendered) isClean = false;
  }
  return isClean;
}

export function runPreview(file: string, format: Format | undefined, port: number): Promise<boolean> {
  return attempt(file, async () => print(`Previewing ${file} at ${await preview(file, format, port)}`));
}
