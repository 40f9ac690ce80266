// The references of a project often all lead to one hub file, and so say nothing of the order to load files in.
import { append, perProgram, type Node, type SourceFile, type State, type t } from '../../compiler.ts';

const usedFiles = perProgram(({ analysis: { bindings } }) => {
  const byUser = new Map<SourceFile, SourceFile[]>();
  const runsOnLoad = (node: Node) =>
    node.type === 'Program' ||
    node.type === 'StaticBlock' ||
    (node.type === 'ClassProperty' && (node as t.ClassProperty).static);
  for (const variable of bindings.variables) {
    if (variable.isAmbient || variable.kind === 'namespace') continue;
    for (const use of variable.references) {
      const { node, file } = bindings.routineOf(use);
      if (file !== variable.file && runsOnLoad(node)) append(byUser, file, variable.file);
    }
  }
  return byUser;
});

/** The files that declare what this file's own code uses, where a cycle of references may not have loaded them yet. */
export function filesUsedOnLoad(state: State): SourceFile[] {
  const reached = new Set(state.source.references);
  for (const file of reached) for (const next of file.references) reached.add(next);
  return reached.has(state.source) ? (usedFiles(state).get(state.source) ?? []) : [];
}
