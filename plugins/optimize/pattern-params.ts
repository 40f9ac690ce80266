// `([a, b]) => a + b` → `fn ($pair) => $pair[0] + $pair[1]`: the names of a short closure's pattern need no variables,
// where reading the parameter again is certain to give the same.
import {
  Trait,
  definePlugin,
  localVariable,
  php,
  type Expression,
  type Node,
  type Operand,
  type Site,
  type State,
  type t,
  type Variable,
} from 'tusk-php/plugin';
import { isSimple } from '../shared/code/expressions.ts';
import { hasItems } from '../shared/code/patterns.ts';

/** It is the pattern of a parameter, and the parameter holds the value as it was given. */
function isOfShortClosure(pattern: Node, { facts, plan }: State): boolean {
  const { node: fn } = facts.scopes.routineOf(pattern);
  if (fn.type !== 'ArrowFunctionExpression' || fn.body.type === 'BlockStatement' || plan.names.declaredAs(fn))
    return false;
  const isWhole = (node: Node) => node === pattern || (node.type === 'AssignmentPattern' && node.left === pattern);
  return plan.signatures.of(fn).parameters.some(({ node, wrapsList }) => isWhole(node) && !wrapsList);
}

function readProperty(source: Operand, property: Node, { facts, operations }: State): Expression | undefined {
  const key = property.type === 'ObjectProperty' ? facts.keyOf(property) : undefined;
  if (key === undefined || facts.scopes.propertyWrites.has(key)) return undefined;
  const canChange = ({ written, accessors, hasEscaped }: Site) =>
    written.has('*') || written.has(key) || accessors || hasEscaped;
  if (source.value.sites.some(canChange)) return undefined;
  return operations.member(source, key, property, { isRead: true }).get();
}

function partsOf(pattern: Node, source: Operand, state: State): [target: Node, read?: Expression][] | undefined {
  if (pattern.type === 'ObjectPattern')
    return pattern.properties.map((part) => [(part as t.ObjectProperty).value, readProperty(source, part, state)]);
  if (pattern.type !== 'ArrayPattern' || source.value.arrayForm !== 'native') return undefined;
  if (!hasItems(source, pattern.elements.length, state)) return undefined;
  return pattern.elements.flatMap((part, index) => (part ? [[part, php.offset(source.code, php.number(index))]] : []));
}

/** What stands for each name of a pattern, if something can for all of them. */
function readsOf(pattern: Node, state: State): Map<Variable, Expression> | undefined {
  const { facts, plan } = state;
  if (!/^(Object|Array)Pattern$/.test(pattern.type) || !isOfShortClosure(pattern, state)) return undefined;
  const value = facts.valueOf(pattern);
  if (value.mayBeNull || value.has(Trait.UNTRUSTED)) return undefined;
  const parts = partsOf(pattern, { code: localVariable(plan.locals.ofPattern(pattern)), value }, state);
  const isFixed = (variable: Variable) =>
    variable.writes.length === 0 &&
    !plan.arrays.isChangedInPlace(variable) &&
    plan.names.storageOf(variable).kind === 'local';
  const reads = new Map<Variable, Expression>();
  for (const [target, read] of parts ?? []) {
    const variable = facts.scopes.resolved.get(target);
    if (!variable || !read || !isSimple(read) || !isFixed(variable)) return undefined;
    reads.set(variable, read);
  }
  return parts && reads;
}

export default definePlugin(() => ({
  name: 'pattern-params',
  isOptimization: true,
  operations: {
    destructure: (state, { node }) => readsOf(node, state) && [],
    variable(state, variable) {
      const { parents } = state.facts.scopes;
      const parent = variable.kind === 'parameter' && variable.identifier && parents.get(variable.identifier);
      return parent && readsOf(parent.type === 'ObjectProperty' ? parents.get(parent)! : parent, state)?.get(variable);
    },
  },
}));
