// PHP's `switch` compares loosely, so each case gets a strict test: `switch (true) { case $a === 1: … }`.
import { child, definePlugin, operandOf, php, type Expression, type Path, type t } from 'tusk-php/plugin';
import { nothingIn } from '../../shared/code/operands.ts';
import { isSimple } from '../../shared/code/expressions.ts';
import { casesOf, mayChangeSubject, testsOf } from '../../shared/code/switches.ts';

export default definePlugin(() => ({
  name: 'switch',
  visitor: {
    SwitchStatement(path, state) {
      const discriminant = child(path, 'discriminant');
      const given = operandOf(discriminant, state);
      const isHeld = mayChangeSubject(path.node, state) || !isSimple(given.code);
      const subject = isHeld ? { ...given, code: state.temporary('subject') } : given;
      const hasBoth = testsOf(path.node).filter((test) => nothingIn(test, state)).length > 1;
      const strictly = (test: Path): Expression => {
        const nothing = nothingIn(test.node, state);
        const isShared = hasBoth && (test.parent as t.SwitchCase).consequent.length === 0;
        return nothing && !isHeld && !isShared
          ? state.operations.isExactly(nothing, discriminant)
          : state.operations.binary('===', subject, operandOf(test, state), test.parent);
      };
      return [
        ...(isHeld ? [php.statement(php.assign(subject.code, given.code))] : []),
        php.switchOn(php.boolean(true), casesOf(path, strictly, state)),
      ];
    },
  },
}));
