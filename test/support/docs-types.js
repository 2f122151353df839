// Compiles the TypeScript of the docs as a user's project would, with the package installed.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { filesBeside, folderOf } from './docs.js';

/** These are the options of Vite's TypeScript template, with those that let Node run a file as it is. */
const OPTIONS = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  allowImportingTsExtensions: true,
  allowJs: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  skipLibCheck: true,
  types: ['node'],
};

/** Makes a project inside a folder for each set of packages, so that it finds them all. */
function createProject(top, packageFolders) {
  let folder = top;
  for (const packages of packageFolders) {
    symlinkSync(resolve(packages), join(folder, 'node_modules'), 'junction');
    folder = join(folder, 'inner');
    mkdirSync(folder);
  }
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve('.'), join(folder, 'node_modules/formique'), 'junction');
  return folder;
}

/** Gives the compiler's errors in these blocks, and the paths of those that it checked. */
export function compileBlocks(blocks, packageFolders = ['node_modules']) {
  const top = realpathSync(mkdtempSync(join(tmpdir(), 'formique-')));
  try {
    const project = createProject(top, packageFolders);
    const checked = blocks
      .filter(({ language }) => /^tsx?$/.test(language))
      .map((block) => {
        const folder = join(project, folderOf(block));
        mkdirSync(folder, { recursive: true });
        for (const { name, code } of filesBeside(block)) writeFileSync(join(folder, name), code);
        return join(folder, block.name);
      });
    const program = ts.createProgram(checked, OPTIONS);
    const describe = ({ file, start, messageText }) =>
      `${relative(project, file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1} ` +
      ts.flattenDiagnosticMessageText(messageText, '\n');
    const diagnostics = checked.flatMap((path) => ts.getPreEmitDiagnostics(program, program.getSourceFile(path)));
    return { checked, problems: diagnostics.map(describe) };
  } finally {
    rmSync(top, { recursive: true });
  }
}
