// PHP 5 dropped the fraction of a number where it wanted an integer. PHP 8.1 deprecates that, so the cast is written.
import { php, unwrap, type Expression, type Node, type State } from 'tusk-php/plugin';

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
  const { scopes } = state.facts;
  const variable = scopes.resolved.get(node);
  if (!variable || seen.has(variable)) return false;
  seen.add(variable);
  return (
    variable.declarations.some((each) => each.type === 'VariableDeclarator' && has(each.init)) ||
    variable.writes.some((write) => has(scopes.consumerOf(write)[0]))
  );
}

/** `(int) ($a / 2)`, where the source shows a way for `node` to have a fraction. */
export function asInteger(code: Expression, node: Node, state: State): Expression {
  const isNumber = state.facts.typeOf(node).parts.every(({ kind }) => kind === 'number');
  return isNumber && mayHaveFraction(node, state, new Set()) ? php.cast('int', code) : code;
}
