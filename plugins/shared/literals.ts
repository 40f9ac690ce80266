// Numbers, strings and the like, and the casts that leave no trace.
import { child, definePlugin, layout, php, runtimeCall, type Path, type State } from 'tusk-php/plugin';

function erase(path: Path, state: State) {
  const expression = child(path, 'expression');
  return state.usage === 'statement' ? state.lowerStatements(expression) : state.lower(expression, state.usage);
}

export default definePlugin(() => ({
  name: 'literals',
  visitor: {
    NumericLiteral({ node }) {
      const raw = String(node.extra?.raw ?? '');
      const isSpelled = /^(0[xb][\da-f_]+|[1-9][\d_]+)$/i.test(raw) && Number.isSafeInteger(node.value);
      return isSpelled ? { kind: 'number', value: raw } : php.number(node.value);
    },
    StringLiteral: ({ node }) => php.string(node.value),
    BooleanLiteral: ({ node }) => php.boolean(node.value),
    NullLiteral: () => php.nullValue(),
    BigIntLiteral({ node }) {
      const value = BigInt(node.value);
      return runtimeCall(
        'BigInt',
        'from',
        value <= Number.MAX_SAFE_INTEGER ? php.number(Number(value)) : php.string(String(value)),
      );
    },
    'TSAsExpression|TSTypeAssertion|TSSatisfiesExpression|TSNonNullExpression|TSInstantiationExpression': erase,
    ParenthesizedExpression: (path, state) => layout.keepParentheses(state.lower(path.get('expression'))),
    'TSInterfaceDeclaration|TSTypeAliasDeclaration|TSDeclareFunction|TSIndexSignature|EmptyStatement|DebuggerStatement':
      () => [],
  },
}));
