// PHP's `switch` compares loosely, so each case gets a strict test: `switch (true) { case $a === 1: … }`.
import { child, definePlugin, operandOf, php, type Expression, type Path } from 'tusk-php/plugin';
import { nothingIn } from '../../shared/code/operands.ts';
import { isSimple } from '../../shared/code/expressions.ts';
import { casesOf, mayChangeSubject } from '../../shared/code/switches.ts';

export default definePlugin(() => ({
  name: 'switch',
  visitor: {
    SwitchStatement(path, state) {
      const discriminant = child(path, 'discriminant');
      const given = operandOf(discriminant, state);
      const isHeld = mayChangeSubject(path.node, state) || !isSimple(given.code);
      const subject = isHeld ? { ...given, code: state.temporary('subject') } : given;
      const strictly = (test: Path): Expression => {
        const nothing = nothingIn(test.node, state);
        if (!nothing) return state.operations.binary('===', subject, operandOf(test, state), test.parent);
        return state.substituting(discriminant, subject.code, () => state.operations.isExactly(nothing, discriminant));
      };
      return [
        ...(isHeld ? [php.statement(php.assign(subject.code, given.code))] : []),
        php.switchOn(php.boolean(true), casesOf(path, strictly, state)),
      ];
    },
  },
}));
