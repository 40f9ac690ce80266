// The conditions that held on the way to a node.
import type { Node } from '@babel/types';
import type { Bindings } from '../scopes/bindings.ts';
import { canComplete, unwrap } from '../../syntax/nodes.ts';

/** A condition that held at `test`. `truthy` has no right side. `>` and `>=` are stored mirrored. */
export interface Known {
  relation: 'truthy' | '<' | '<=' | '!=' | '==';
  left: Node;
  right: Node;
  test: Node;
}

const OPPOSITE: Record<string, string> = { '<': '>=', '<=': '>', '>': '<=', '>=': '<', '==': '!=', '!=': '==' };
/** How many statements back an early exit is looked for. */
const REACH = 30;

export class Conditions {
  private readonly cache = new Map<Node, Known[]>();

  constructor(private readonly bindings: Bindings) {}

  at(node: Node): Known[] {
    const chain: Node[] = [];
    let known: Known[] = [];
    for (let current: Node | undefined = node; current; current = this.bindings.parents.get(current)) {
      const cached = this.cache.get(current);
      if (cached) {
        known = cached;
        break;
      }
      chain.push(current);
    }
    for (const current of chain.toReversed()) {
      const added = this.onEntering(current);
      if (added.length > 0) known = [...known.slice(-2 * REACH), ...added];
      this.cache.set(current, known);
    }
    return known;
  }

  private onEntering(child: Node): Known[] {
    const parent = this.bindings.parents.get(child);
    switch (parent?.type) {
      case 'IfStatement':
      case 'ConditionalExpression':
        return child === parent.test ? [] : split(parent.test, child === parent.consequent);
      case 'LogicalExpression':
        return child === parent.right && parent.operator !== '??' ? split(parent.left, parent.operator === '&&') : [];
      case 'WhileStatement':
      case 'ForStatement':
        return child === parent.body && parent.test ? split(parent.test, true) : [];
      case 'BlockStatement':
      case 'SwitchCase': {
        // It is hoisted, so it can run before the statements above it.
        if (child.type === 'FunctionDeclaration') return [];
        const statements: Node[] = parent.type === 'SwitchCase' ? parent.consequent : parent.body;
        const index = statements.length > 20 * REACH ? 0 : statements.indexOf(child);
        return statements
          .slice(Math.max(index - REACH, 0), Math.max(index, 0))
          .flatMap((node) =>
            node.type === 'IfStatement' && !canComplete(node.consequent) ? split(node.test, false) : [],
          );
      }
      default:
        return [];
    }
  }
}

function split(wrapped: Node, holds: boolean): Known[] {
  const test = unwrap(wrapped);
  if (test.type === 'UnaryExpression' && test.operator === '!') return split(test.argument, !holds);
  if (test.type === 'LogicalExpression') {
    return test.operator === (holds ? '&&' : '||') ? [...split(test.left, holds), ...split(test.right, holds)] : [];
  }
  const written = test.type === 'BinaryExpression' ? test.operator.slice(0, 2) : '';
  if (test.type !== 'BinaryExpression' || !OPPOSITE[written]) {
    return holds ? [{ relation: 'truthy', left: test, right: test, test }] : [];
  }
  const operator = holds ? written : OPPOSITE[written];
  const [left, right] = operator.startsWith('>') ? [test.right, test.left] : [test.left, test.right];
  const relation = operator.replace('>', '<') as Known['relation'];
  return [{ relation, left: unwrap(left), right: unwrap(right), test }];
}
