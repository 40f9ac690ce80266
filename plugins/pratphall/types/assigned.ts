// `var x;` has no PHP form, but PHP warns of a variable that is read before it has a value.
import { canComplete, contains, unwrap, type Node, type State, type t, type Variable } from 'tusk-php/plugin';

/** Whether a statement that completes has assigned the variable, before any other use of it. */
function assigns(statement: Node | null | undefined, variable: Variable): boolean {
  const uses = (node: Node) => variable.references.some((use) => contains(node, use));
  const firstOf = (statements: Node[]) => assigns(statements.find(uses), variable);
  const branch = (node: Node | null | undefined) =>
    !!node && (uses(node) ? assigns(node, variable) : !canComplete(node));
  switch (statement?.type) {
    case 'ExpressionStatement':
      return assigns(statement.expression, variable);
    case 'AssignmentExpression':
      return (
        statement.operator === '=' && variable.references.includes(unwrap(statement.left)) && !uses(statement.right)
      );
    case 'BlockStatement':
      return firstOf(statement.body);
    case 'IfStatement':
      return !uses(statement.test) && branch(statement.consequent) && branch(statement.alternate);
    case 'ForStatement':
      return assigns(statement.init, variable);
    default:
      return false;
  }
}

/** Whether the variable of a declarator with no value can be read before something is assigned to it. */
export function mayBeUnassigned(declarator: t.VariableDeclarator, state: State): boolean {
  const { parents, resolved } = state.facts.scopes;
  const variable = resolved.get(declarator.id);
  const declaration = parents.get(declarator)!;
  const block = parents.get(declaration)!;
  if (!variable || variable.references.length === 0 || /^For(In|Of)/.test(block.type)) return false;
  const statements = block.type === 'BlockStatement' || block.type === 'Program' ? (block.body as Node[]) : [];
  const first = statements.find((statement) => variable.references.some((use) => contains(statement, use)));
  return !variable.references.every((use) => contains(block, use)) || !assigns(first, variable);
}
