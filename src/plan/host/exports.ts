// What the program declares for PHP code to use: the exports of its input files, and whatever it declares at the top
// of a file and never uses itself. This follows from the declarations alone, so it holds without the analysis too.
import type { Analysis } from '../../analyze/analysis.ts';
import type { Variable } from '../../analyze/scopes/model.ts';

export function findOffered({ project, bindings, classes }: Analysis): Set<Variable> {
  const found = new Set(project.inputs.map((file) => bindings.modules.get(file)!));
  for (const { members } of found) for (const member of members?.values() ?? []) found.add(member);
  for (const variable of bindings.variables) {
    const isUnused = variable.isTopLevel && variable.references.length === 0;
    if (isUnused && (variable.kind === 'class' || classes.functionIn(variable))) found.add(variable);
  }
  return new Set(
    [...found].filter(({ kind, isTypeOnly, isAmbient }) => kind !== 'module' && !isTypeOnly && !isAmbient),
  );
}
