import {
  child,
  children,
  definePlugin,
  operandOf,
  php,
  type Expression,
  type Operand,
  type Path,
  type State,
  type t,
} from 'tusk-php/plugin';
import { primitiveOf } from '../modules/constants.ts';
import { isExactly, nothingIn, strictlyEqual } from '../operators/equality.ts';
import { isSimple } from '../../shared/code/expressions.ts';

/** PHP's `switch` compares loosely, which is the same only between numbers, or with a string that is no number. */
function comparesStrictly(subject: Operand, test: Operand, state: State): boolean {
  const known = primitiveOf(test.node!, state);
  if (typeof known === 'string')
    return (
      subject.value.present.is('string') && (known === '' ? !subject.value.mayBeNull : !/^\s*[+-]?\.?\d/.test(known))
    );
  if (typeof known === 'number' && known !== 0) return subject.value.present.is('number');
  return (['number', 'boolean'] as const).some((kind) => subject.value.is(kind) && test.value.is(kind));
}

/** `switch` → `switch ($a)`, or `switch (true)` with a strict test in each case. */
export default definePlugin(() => ({
  name: 'switch',
  visitor: {
    SwitchStatement(path, state) {
      const discriminant = child(path, 'discriminant');
      const subject = operandOf(discriminant, state);
      const cases = children<t.SwitchCase>(path, 'cases');
      const tests = cases.map((each) => each.node.test && operandOf(child(each, 'test'), state));
      const isPlain = tests.every((test) => !test || comparesStrictly(subject, test, state));
      const isChanged = tests.some((test) => test && state.facts.effects.mayAssign(test.node!, discriminant.node));
      const held =
        !isChanged && (isPlain || isSimple(subject.code)) ? subject : { ...subject, code: state.temporary('subject') };
      const strictly = (test: Operand, at: Path): Expression => {
        if (subject.code.kind === 'boolean' && subject.code.value && test.value.is('boolean'))
          return state.operations.toBoolean(test);
        const nothing = nothingIn(test.node!, state);
        const isBoth = tests.filter((other) => other && nothingIn(other.node!, state)).length > 1;
        return nothing &&
          held === subject &&
          !(isBoth && at.node.type === 'SwitchCase' && at.node.consequent.length === 0)
          ? isExactly(nothing, discriminant, test.node!, state)
          : strictlyEqual(held, test);
      };
      const lowered = cases.map((each, index) => {
        const test = tests[index];
        const made = php.switchCase(
          !test ? null : isPlain ? test.code : strictly(test, each),
          state.operations.block(each, 'consequent'),
        );
        return state.comments.attach(each.node, [made])[0] as typeof made;
      });
      return [
        ...(held === subject ? [] : [php.statement(php.assign(held.code, subject.code))]),
        php.switchOn(isPlain ? held.code : php.boolean(true), lowered),
      ];
    },
  },
}));
