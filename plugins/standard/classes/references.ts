// Classes by name, and as values.
import {
  isMember,
  php,
  runtimeCall,
  runtimeClass,
  runtimeClassOf,
  unwrap,
  type Expression,
  type Node,
  type State,
} from 'tusk-php/plugin';
import { isInStaticCode } from '../functions/this.ts';
import { homesOf } from '../modules/homes.ts';
import { ambientName, libraryClass } from '../modules/host-names.ts';

export function classValue(name: string): Expression {
  return runtimeCall('JsClass', 'of', php.classConstant(name, 'class'));
}

/** `this` in static code, or `this.constructor` in a method. */
export function isOwnClass(wrapped: Node, state: State): boolean {
  const node = unwrap(wrapped);
  const isConstructor = isMember(node) && state.facts.keyOf(node) === 'constructor';
  const self = isConstructor ? unwrap(node.object) : node;
  if (self.type !== 'ThisExpression' || !/^(Class|StaticBlock)/.test(state.facts.scopes.thisOwnerOf(self).node.type))
    return false;
  return isInStaticCode(self, state) !== isConstructor;
}

export function globalClass(name: string | undefined): string | undefined {
  return name && runtimeClassOf(name) === name ? runtimeClass(name) : libraryClass(name);
}

/** The PHP class that an expression is certain to be, if evaluating it does nothing. */
export function classNamed(wrapped: Node, state: State): string | undefined {
  const node = unwrap(wrapped);
  const { classes, bindings: scopes } = state.analysis;
  if (isOwnClass(node, state)) return 'static';
  const variable = scopes.resolved.get(node);
  if (variable?.isAmbient) return ambientName(variable, state);
  const info = /^(Call|OptionalCall|Class|Sequence)Expression$/.test(node.type) ? undefined : classes.classOf(node);
  if (!info) return globalClass(state.facts.globalNameOf(node));
  const root = homesOf(state).rootOf(scopes.routineOf(node)).node;
  return root.type !== 'Program' && !homesOf(state).declaredAs(root) && classes.around(root) === info
    ? 'self'
    : homesOf(state).classNameOf(info);
}
