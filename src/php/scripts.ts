// Marks that tell the link stage where code belongs. They are symbols, so they survive a copy of the node.
import type { Namespace, Node, Statement } from './nodes.ts';

const SCRIPT = Symbol('script');
const SET_UP = Symbol('set up');

/**
 * Marks a namespace whose code shares PHP's global scope with that of other files. An organized layout joins such code
 * in one file, and its names keep their paths, as `Shapes\Circle`.
 */
export function asScript(namespace: Namespace): Namespace {
  return Object.assign(namespace, { [SCRIPT]: true });
}

export function isScript(node: Node): boolean {
  return SCRIPT in node;
}

/** Marks a statement that goes with the class of this full name, if that gets a file of its own. */
export function settingUp(className: string, statement: Statement): Statement {
  return Object.assign(statement, { [SET_UP]: className.replace(/^\\/, '') });
}

export function classSetUpBy(node: Node): string | undefined {
  return (node as { [SET_UP]?: string })[SET_UP];
}

/** `include`, `require` or their `_once`, as a statement. */
export function isInclude(node: Statement): boolean {
  return node.kind === 'expressionstatement' && node.expression.kind === 'include';
}
