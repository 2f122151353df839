import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

const OPTIONS = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: [],
  skipLibCheck: true,
};

/** With this the services read the standard library and the package once. */
const registry = ts.createDocumentRegistry();

/** A language service over files in test/fixtures/types, and over sources given by name. */
export function typeService(files, sources = {}, options = {}) {
  const pathOf = (name) => resolve('test/fixtures/types', name);
  const texts = new Map(Object.entries(sources).map(([name, text]) => [pathOf(name), text]));
  const paths = [...files.map(pathOf), ...texts.keys()];
  const service = ts.createLanguageService(
    {
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => ({ ...OPTIONS, ...options }),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => paths,
      // The registry keeps a file by its name and version, and tests use the same names.
      getScriptVersion: (path) => texts.get(path) ?? '1',
      getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(texts.get(path) ?? readFileSync(path, 'utf8')),
    },
    registry,
  );
  const describe = ({ file, start, messageText }) =>
    `${file.fileName}:${file.getLineAndCharacterOfPosition(start).line + 1} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  const diagnosticsOf = (path) => [...service.getSyntacticDiagnostics(path), ...service.getSemanticDiagnostics(path)];
  const positionAfter = (name, text) => texts.get(pathOf(name)).indexOf(text) + text.length;
  return {
    problems: () => paths.flatMap(diagnosticsOf).map(describe),
    /** Each error in one source, with the text that an editor underlines. */
    errorsIn: (name) =>
      diagnosticsOf(pathOf(name)).map(({ file, start, length, messageText }) => ({
        word: file.text.slice(start, start + length),
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      })),
    completionsAfter(name, text) {
      const completions = service.getCompletionsAtPosition(pathOf(name), positionAfter(name, text), {});
      return completions?.entries.map((entry) => entry.name) ?? [];
    },
    documentationAfter(name, text, entry) {
      const details = service.getCompletionEntryDetails(pathOf(name), positionAfter(name, text), entry);
      return ts.displayPartsToString(details.documentation);
    },
    /** What a hover shows at the end of this text. */
    hoverOn: (name, text) =>
      ts.displayPartsToString(service.getQuickInfoAtPosition(pathOf(name), positionAfter(name, text) - 1).displayParts),
    instantiations: () => service.getProgram().getInstantiationCount(),
  };
}
