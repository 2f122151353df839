// A form's file may also export `new Formique(…)`, which would print each warning before the command does.
import { dataOf, isText, listOf } from '../tree/data.js';
import { printError } from './print.js';

const PREFIX = 'Formique: ';

function warningsOfInstances(exports: unknown): unknown[] {
  const instances = Object.values(dataOf(exports)).filter((value) => '~blueprint' in dataOf(value));
  return instances.flatMap((form) => listOf(dataOf(form).warnings)).map((warning) => dataOf(warning).message);
}

/** Runs an import, and prints only those of Formique's warnings that are not about an exported instance. */
export async function withoutOwnWarnings(runImport: () => Promise<unknown>): Promise<unknown> {
  const { warn } = console;
  const held: string[] = [];
  console.warn = (...given: unknown[]): void => {
    const [first] = given;
    if (isText(first) && first.startsWith(PREFIX)) held.push(first.slice(PREFIX.length));
    else warn(...given);
  };
  let exports: unknown;
  try {
    exports = await runImport();
    return exports;
  } finally {
    console.warn = warn;
    const repeated = warningsOfInstances(exports);
    for (const message of held) if (!repeated.includes(message)) printError(PREFIX + message);
  }
}
