// Each command prints its own errors, and gives whether it succeeded.
import { type Definition, type Format, readDefinition } from '../formats/detect.js';
import { Formique, type SemantqOptions, type Warning } from '../index.js';
import { reasonOf } from '../tree/error.js';
import { build, type Target, writeWhole } from './build.js';
import { buildPage } from './build-page.js';
import { preview } from './preview.js';
import { print, printError } from './print.js';
import { type Loaded, loadFile } from './read-file.js';

interface BuildOptions {
  readonly target: Target;
  /** The file to write. Without it, the result goes to standard output. */
  readonly out: string | undefined;
  readonly semantq: SemantqOptions;
  /** The settings that a built module gets only as it is mounted. */
  readonly with: readonly string[];
}

interface OpenedForm {
  readonly form: Formique;
  readonly definition: Definition;
  /** Prints a warning with the name of the file and the position of the path. */
  readonly warn: (path: string, message: string) => void;
}

const nameOf = (file: string): string => (file === '-' ? 'standard input' : file);

function warningLine(file: string, { locate }: Loaded, path: string, message: string): string {
  return `${nameOf(file)}${locate(path)}: warning: ${message}`;
}

async function openForm(file: string, format: Format | undefined, tell: (line: string) => void): Promise<OpenedForm> {
  const loaded = await loadFile(file, format);
  const { value, includes } = loaded;
  const warn = (path: string, message: string): void => tell(warningLine(file, loaded, path, message));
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

async function moduleText(file: string, format: Format | undefined, options: BuildOptions): Promise<string> {
  const loaded = await loadFile(file, format);
  const onWarning = ({ path, message }: Warning): void => printError(warningLine(file, loaded, path, message));
  // The bundler takes a while to load, which the other targets are spared.
  const { buildModule, standingAlone } = await import('../builder/index.js');
  return standingAlone(await buildModule({ ...loaded, format }, { with: options.with, onWarning }));
}

async function pageText(file: string, format: Format | undefined): Promise<string> {
  const loaded = await loadFile(file, format);
  return buildPage(file, { ...loaded, format }, ({ path, message }) =>
    printError(warningLine(file, loaded, path, message)),
  );
}

async function builtText(file: string, format: Format | undefined, options: BuildOptions): Promise<string> {
  if (options.target === 'page') return pageText(file, format);
  if (options.target === 'module') return moduleText(file, format, options);
  const { form, definition, warn } = await openForm(file, format, printError);
  return build(form, definition, options.target, options.semantq, warn);
}

export function runBuild(file: string, format: Format | undefined, options: BuildOptions): Promise<boolean> {
  return attempt(file, async () => {
    const text = `${await builtText(file, format, options)}\n`;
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
