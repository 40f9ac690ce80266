// `this` in a class is `$this`. In an object literal it is a variable that holds the object, and anywhere else it
// is an argument that the runtime passes.
import {
  Trait,
  definePlugin,
  localVariable,
  php,
  unwrap,
  type Expression,
  type Local,
  type Node,
  type State,
  type t,
} from 'tusk-php/plugin';
import { classValue } from '../classes/references.ts';
import { variableCode } from '../modules/variables.ts';

const selves = new WeakMap<Node, Local>();

export function selfOf(node: Node): Local {
  if (!selves.has(node)) selves.set(node, { name: 'self', isPerIteration: true });
  return selves.get(node)!;
}

const usesThis = (node: Node, state: State) =>
  /^(Function|ObjectMethod)/.test(node.type) && state.facts.scopes.routines.get(node)!.thisUses.length > 0;

/** The literal that holds a function, if the function is only ever called on that. */
function literalOf(node: Node, state: State): Node | undefined {
  const { bindings: scopes, flow } = state.analysis;
  if (node.type === 'ObjectMethod' && node.kind !== 'method') return undefined;
  const [parent] = scopes.consumerOf(node);
  const literal = parent.type === 'ObjectProperty' ? scopes.parents.get(parent)! : parent;
  const callable = flow.callGraph.callables.get(node);
  const isDetached = !!callable && (callable.self.bits & (Trait.UNDEFINED | Trait.UNTRACED)) === Trait.UNDEFINED;
  return literal.type === 'ObjectExpression' &&
    !callable?.isRebound &&
    !isDetached &&
    callable?.self.sites.every((site) => site.node === literal)
    ? literal
    : undefined;
}

export function takesThis(node: Node, state: State): boolean {
  return usesThis(node, state) && !literalOf(node, state);
}

/** The program looks at the `name` or `length` of a closure, which PHP does not know. */
export function isInspected(node: Node, state: State): boolean {
  const site = state.facts.siteAt(node, 'function');
  const isDeclared =
    node.type === 'FunctionDeclaration' && !!state.facts.scopes.resolved.get(node.id ?? node)?.isTopLevel;
  return (
    !!site &&
    (site.fields.has('length') ||
      (!isDeclared && (site.fields.has('name') || (site.isEnumerated && state.analysis.flow.printed.has(site)))))
  );
}

export function needsFunctionObject(node: Node, state: State): boolean {
  return (
    takesThis(node, state) || isInspected(node, state) || (state.facts.siteAt(node, 'function')?.written.size ?? 0) > 0
  );
}

function constantHolding(literal: Node, state: State) {
  const [holder] = state.facts.scopes.consumerOf(literal);
  const variable = holder.type === 'VariableDeclarator' ? state.facts.scopes.resolved.get(holder.id) : undefined;
  return variable?.kind === 'const' ? variable : undefined;
}

/** The variable that a literal must be put in for its methods, unless it goes into a constant anyway. */
export function selfOfLiteral(literal: t.ObjectExpression, state: State): Expression | undefined {
  const functions = literal.properties.map((property) =>
    property.type === 'ObjectProperty' ? unwrap(property.value) : property,
  );
  const isNeeded = functions.some((node) => usesThis(node, state) && literalOf(node, state));
  return isNeeded && !constantHolding(literal, state) ? localVariable(selfOf(literal)) : undefined;
}

export function isInStaticCode(node: Node, state: State): boolean {
  const owner = state.facts.scopes.thisOwnerOf(node).node;
  return owner.type === 'StaticBlock' || !!(owner as t.ClassMethod).static;
}

export default definePlugin(() => ({
  name: 'this',
  visitor: {
    'ThisExpression|Super'({ node }: { node: Node }, state: State) {
      const owner = state.facts.scopes.thisOwnerOf(node).node;
      if (owner.type === 'Program') return php.nullValue();
      if (!usesThis(owner, state)) return isInStaticCode(node, state) ? classValue('static') : php.variable('this');
      if (node.type === 'Super')
        return state.error(node, 'An object literal has no base in PHP.', {
          code: 'UNSUPPORTED',
          hint: 'Use a class.',
        });
      const literal = literalOf(owner, state);
      const constant = literal && constantHolding(literal, state);
      return constant ? variableCode(constant, node, state) : localVariable(selfOf(literal ?? owner));
    },
  },
}));
