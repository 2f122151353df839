// The source as the TypeScript compiler sees it. Reading and checking it is slow, so `npm test` does that once for
// the type check, the declarations and ESLint.
import ts from 'typescript';

const FORMAT_HOST = {
  getCanonicalFileName: (name) => name,
  getCurrentDirectory: ts.sys.getCurrentDirectory,
  getNewLine: () => ts.sys.newLine,
};

function refuse(diagnostics) {
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, FORMAT_HOST));
}

export const DECLARATIONS_FOLDER = 'build/declarations';

export function readProgram() {
  const options = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: DECLARATIONS_FOLDER };
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (diagnostic) => refuse([diagnostic]) };
  const config = ts.getParsedCommandLineOfConfigFile(ts.sys.resolvePath('tsconfig.json'), options, host);
  return ts.createProgram({
    rootNames: config.fileNames,
    options: config.options,
    configFileParsingDiagnostics: config.errors,
  });
}

/** Throws what `tsc` would print. A source without errors gets a declaration file for each module. */
export function checkAndDeclare(program) {
  refuse([
    ...program.getConfigFileParsingDiagnostics(),
    ...program.getOptionsDiagnostics(),
    ...program.getSyntacticDiagnostics(),
    ...program.getGlobalDiagnostics(),
    ...program.getSemanticDiagnostics(),
  ]);
  refuse(program.emit().diagnostics);
}
