// The references of a project often all lead to one hub file, and so say nothing of the order to load files in.
import path from 'node:path';
import { append, php, type Node, type SourceFile, type State, type Statement, type t } from 'tusk-php/plugin';
import { planned } from '../names/planned.ts';

const usedFiles = planned(({ facts: { scopes } }) => {
  const byUser = new Map<SourceFile, SourceFile[]>();
  const runsOnLoad = (node: Node) =>
    node.type === 'Program' ||
    node.type === 'StaticBlock' ||
    (node.type === 'ClassProperty' && (node as t.ClassProperty).static);
  for (const variable of scopes.variables) {
    if (variable.isAmbient || variable.kind === 'namespace') continue;
    for (const use of variable.references) {
      const { node, file } = scopes.routineOf(use);
      if (file !== variable.file && runsOnLoad(node)) append(byUser, file, variable.file);
    }
  }
  return byUser;
});

/**
 * Under `excludeOutside` another build writes the files outside the inputs' folders. Each file loads those that its
 * references lead to, from the same place relative to it as the sources have.
 */
export function requiresOfOutside({ source, options, facts }: State): Statement[] {
  if (!options.requireReferences || !options.excludeOutside) return [];
  const relative = (from: SourceFile, to: SourceFile) => path.posix.relative(path.posix.dirname(from.path), to.path);
  const isOutside = (file: SourceFile) =>
    facts.project.inputs.every((input) => relative(input, file).startsWith('../'));
  const reached = new Set([source]);
  for (const file of reached) if (!isOutside(file)) for (const next of file.references) reached.add(next);
  return [...reached]
    .filter((file) => !file.isDeclaration && isOutside(file))
    .map((file) => php.string(`/${relative(source, file).replace(/\.\w+$/, '.php')}`))
    .map((target) => php.statement(php.requireFile(php.bin('.', php.magicConstant('__DIR__'), target), true)));
}

/** The files that declare what this file's own code uses, where a cycle of references may not have loaded them yet. */
export function filesUsedOnLoad(state: State): SourceFile[] {
  const reached = new Set(state.source.references);
  for (const file of reached) for (const next of file.references) reached.add(next);
  return reached.has(state.source) ? (usedFiles(state).get(state.source) ?? []) : [];
}
