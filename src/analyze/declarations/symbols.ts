// A symbol that is made once, for a constant, gets a key that is known when compiling. Members can then be declared with it.
import type { Node } from '@babel/types';
import { globalNameOf } from './globals.ts';
import type { Scopes } from '../scopes/bindings.ts';
import { stringOf, unwrap } from '../../syntax/nodes.ts';
import { digest } from '../../digest.ts';

export const WELL_KNOWN =
  /^@@(iterator|asyncIterator|toPrimitive|toStringTag|hasInstance|dispose|asyncDispose|species|match|matchAll|replace|search|split|unscopables|isConcatSpreadable)$/;

const keys = new WeakMap<Node, string>();

/** For `Symbol.for('a')`, and for the `Symbol()` of a constant at the top of a file. */
export function symbolKeyOf(wrapped: Node, bindings: Scopes): string | undefined {
  const node = unwrap(wrapped);
  if (node.type !== 'CallExpression') return undefined;
  const callee = globalNameOf(node.callee, bindings);
  const registered = callee === 'Symbol.for' && node.arguments[0] ? stringOf(node.arguments[0]) : undefined;
  if (registered !== undefined) return /^[ -~]*$/.test(registered) ? `@@for:${registered}` : undefined;
  const [parent] = bindings.consumerOf(node);
  const variable =
    callee === 'Symbol' && parent.type === 'VariableDeclarator' ? bindings.resolved.get(parent.id) : undefined;
  if (!variable?.isTopLevel || variable.kind !== 'const') return undefined;
  // Libraries that are compiled apart may have constants of the same name.
  if (!keys.has(node))
    keys.set(node, `@@${variable.name.replace(/\W/g, '_')}_${digest(`${node.start} ${variable.file.text}`, 6)}`);
  return keys.get(node);
}
