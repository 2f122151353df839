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
export function typeService(files, sources = {}) {
  const pathOf = (name) => resolve('test/fixtures/types', name);
  const texts = new Map(Object.entries(sources).map(([name, text]) => [pathOf(name), text]));
  const paths = [...files.map(pathOf), ...texts.keys()];
  const service = ts.createLanguageService(
    {
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => OPTIONS,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => paths,
      getScriptVersion: () => '1',
      getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(texts.get(path) ?? readFileSync(path, 'utf8')),
    },
    registry,
  );
  const describe = ({ file, start, messageText }) =>
    `${file.fileName}:${file.getLineAndCharacterOfPosition(start).line + 1} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  return {
    problems: () =>
      paths
        .flatMap((path) => [...service.getSyntacticDiagnostics(path), ...service.getSemanticDiagnostics(path)])
        .map(describe),
    completionsAfter(name, text) {
      const position = texts.get(pathOf(name)).indexOf(text) + text.length;
      return service.getCompletionsAtPosition(pathOf(name), position, {}).entries.map((entry) => entry.name);
    },
  };
}
