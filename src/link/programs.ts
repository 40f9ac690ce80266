// Tells the files that are there to be run from those that are there to be used.
import type { Project, SourceFile } from '../project/source-file.ts';

const DECLARES = /Declaration$|^EmptyStatement$/;
const EXPORTS = /^Export|^TSExportAssignment$/;

/** A program has statements, exports nothing and is loaded by no other file. Only running it may load it. */
export function programsIn({ files }: Project): Set<SourceFile> {
  const loaded = new Set(files.flatMap((file) => [...file.imports.values(), ...file.references]));
  const isProgram = ({ ast: { program } }: SourceFile) => {
    // `export {}` only says that the file is a module.
    const statements = program.body.filter(
      (node) => node.type !== 'ExportNamedDeclaration' || node.declaration || node.specifiers.length > 0,
    );
    return statements.some(({ type }) => !DECLARES.test(type)) && !statements.some(({ type }) => EXPORTS.test(type));
  };
  return new Set(files.filter((file) => !loaded.has(file) && isProgram(file)));
}
