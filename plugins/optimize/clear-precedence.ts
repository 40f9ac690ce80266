import { definePlugin, layout, type Php } from 'tusk-php/plugin';

/** By operator: those that bind tighter, but that few readers are sure of. */
const UNCLEAR: [outer: RegExp, inner: RegExp][] = [
  [/^\|\|$/, /^&&$/],
  [/^(<<|>>)$/, /^([-+*/%]|<<|>>)$/],
  [/^[&|^]$/, /^([-+*/%&|^]|<<|>>)$/],
  [/^%$/, /^[*/]$/],
  [/^\.$/, /^([-+*/%]|<<|>>)$/],
  [/^\?\?$/, /^(?!\?\?)/],
];

function clarify(operand: Php.Expression, outer: string): void {
  if (
    operand.kind === 'bin' &&
    operand.type !== outer &&
    UNCLEAR.some(([a, b]) => a.test(outer) && b.test(operand.type))
  )
    layout.keepParentheses(operand);
}

/** `$a + $b >> 1` → `($a + $b) >> 1`, though PHP needs no parentheses there. */
export default definePlugin(() => ({
  name: 'clear-precedence',
  isOptimization: true,
  phpVisitor: {
    bin({ type, left, right }) {
      clarify(left, type);
      clarify(right, type);
    },
    retif({ test, falseExpr }) {
      for (const part of [test, falseExpr]) if (part.kind === 'bin' && part.type === '??') layout.keepParentheses(part);
    },
    variadic({ what }) {
      if (what.kind === 'retif' || what.kind === 'bin') layout.keepParentheses(what);
    },
  },
}));
