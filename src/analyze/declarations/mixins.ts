// A mixin is a function that extends the class it is given. A PHP class has one base, so each call of such a
// function gets a copy of its own, which the later stages then see as a class with a known base.
import type * as t from '@babel/types';
import { cloneNode, isFunction, type Node } from '@babel/types';
import type { TypeFacts } from '../../check/static-type.ts';
import { walk } from '../../parse/walk.ts';
import type { Project } from '../../project/source-file.ts';
import type { Bindings } from '../scopes/bindings.ts';
import type { Variable } from '../scopes/model.ts';
import { isCall } from '../../syntax/nodes.ts';

/** The names in calls that stand for a copy, and the name that the copy is declared with. */
export type Redirections = Map<Node, Node>;

/** Copies the mixins that are called more than once. The program must be bound again if any were. */
export function copyMixins(project: Project, bindings: Bindings, checked: TypeFacts): Redirections {
  const redirections: Redirections = new Map();
  if (!project.files.some(({ text }) => /\bextends\b/.test(text))) return redirections;
  for (const mixin of mixinsOf(bindings)) {
    const calls = mixin.references.filter((use) => isCall(bindings.parents.get(use)));
    let statement = mixin.declarations.at(-1)!;
    if (statement.type === 'VariableDeclarator') statement = bindings.parents.get(statement)!;
    const parent = bindings.parents.get(statement)!;
    const anchor = parent.type.startsWith('Export') ? parent : statement;
    const { body } = bindings.parents.get(anchor) as t.Program;
    calls.slice(1).forEach((use, index) => {
      const copy = copyWithFacts(statement, checked) as t.FunctionDeclaration | t.VariableDeclaration;
      const name = (copy.type === 'VariableDeclaration' ? copy.declarations[0].id : copy.id) as t.Identifier;
      name.name += index + 2;
      body.splice(body.indexOf(anchor as t.Statement) + index + 1, 0, copy);
      redirections.set(use, name);
    });
  }
  return redirections;
}

function mixinsOf(bindings: Bindings): Set<Variable> {
  const mixins = new Set<Variable>();
  for (const [node, parent] of bindings.parents) {
    const base = (parent as t.Class).superClass === node ? bindings.variableOf(node) : undefined;
    const routine = base?.kind === 'parameter' ? base.routine.node : undefined;
    if (!isFunction(routine)) continue;
    const declaration = routine.type === 'FunctionDeclaration' ? routine : bindings.parents.get(routine)!;
    const variable = 'id' in declaration && declaration.id ? bindings.variableOf(declaration.id) : undefined;
    if (
      variable &&
      /Block|Program|Function/.test(variable.scope.node.type) &&
      variable.kind !== 'var' &&
      variable.writes.length === 0
    )
      mixins.add(variable);
  }
  return mixins;
}

function copyWithFacts(original: Node, { types, results, symbols }: TypeFacts): Node {
  const copy = cloneNode(original);
  const nodes: Node[] = [];
  walk(original, (node) => void nodes.push(node));
  let index = 0;
  walk(copy, (node) => {
    const source = nodes[index++];
    Object.assign(node, { start: source.start, end: source.end });
    if (types.has(source)) types.set(node, types.get(source)!);
    if (results.has(source)) results.set(node, results.get(source)!);
    if (symbols.has(source)) symbols.set(node, symbols.get(source)!);
  });
  return copy;
}
