// JavaScript's `null` → PHP's `null`, except in the flows where it must be told from `undefined`. The plan finds those,
// and takes `a === null || a === undefined` for two tests of PHP's `null`, of which one is enough.
import { definePlugin, type Expression, type Php } from 'tusk-php/plugin';
import { isPure } from '../shared/code/expressions.ts';

const testsForNull = (code: Expression): code is Php.Bin =>
  code.kind === 'bin' && /^[=!]==$/.test(code.type) && code.right.kind === 'nullkeyword' && isPure(code.left);

const textOf = (code: Expression) => JSON.stringify(code);

export default definePlugin(() => ({
  name: 'php-null',
  isOptimization: true,
  plainForms: ['phpNull'],
  phpVisitor: {
    bin({ type, left, right }) {
      if ((type !== '||' && type !== '&&') || !testsForNull(right)) return;
      const before = left.kind === 'bin' && left.type === type ? left.right : left;
      return textOf(before) === textOf(right) ? left : undefined;
    },
  },
}));
