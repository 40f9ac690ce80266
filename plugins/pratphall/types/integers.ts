// PHP 5 dropped the fraction of a number where it wanted an integer. PHP 8.1 deprecates that, so the cast is written.
import { php, unwrap, type Expression, type Node, type State, type Variable } from 'tusk-php/plugin';

/** The first value of a variable, and the expressions that assign to it. */
function sourcesOf({ declarations, writes }: Variable, state: State): (Node | null | undefined)[] {
  return [
    ...declarations.map((each) => (each.type === 'VariableDeclarator' ? each.init : undefined)),
    ...writes.map((write) => state.facts.scopes.consumerOf(write)[0]),
  ];
}

function mayHaveFraction(wrapped: Node, state: State, seen: Set<object>): boolean {
  const node = unwrap(wrapped);
  const has = (part: Node | null | undefined) => !!part && mayHaveFraction(part, state, seen);
  if (node.type === 'NumericLiteral') return !Number.isInteger(node.value);
  if (node.type === 'UnaryExpression') return /^[+-]$/.test(node.operator) && has(node.argument);
  if (node.type === 'ConditionalExpression') return has(node.consequent) || has(node.alternate);
  if (node.type === 'BinaryExpression' || node.type === 'AssignmentExpression') {
    if (node.operator === '=') return has(node.right);
    if (state.facts.typeOf(node).parts.some(({ kind }) => kind === 'string')) return false;
    return node.operator.startsWith('/') || (/^[-+*]/.test(node.operator) && (has(node.left) || has(node.right)));
  }
  const variable = state.facts.scopes.resolved.get(node);
  if (!variable || seen.has(variable)) return false;
  seen.add(variable);
  return sourcesOf(variable, state).some(has);
}

/** `(int) ($a / 2)`, where the source shows a way for `node` to have a fraction. */
export function asInteger(code: Expression, node: Node, state: State): Expression {
  const isNumber = state.facts.typeOf(node).parts.every(({ kind }) => kind === 'number');
  return isNumber && mayHaveFraction(node, state, new Set()) ? php.cast('int', code) : code;
}
