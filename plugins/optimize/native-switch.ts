// `switch (a)` → `switch ($a)`. PHP compares loosely, which is the same between numbers, or with a string that is no number.
import { definePlugin, php, type Node, type State, type Value } from 'tusk-php/plugin';
import { casesOf, mayChangeSubject, testsOf } from '../shared/code/switches.ts';

function comparesStrictly(subject: Value, test: Node, state: State): boolean {
  const known = state.plan.constants.of(test);
  if (typeof known === 'string')
    return subject.present.is('string') && (known === '' ? !subject.mayBeNull : !/^\s*[+-]?\.?\d/.test(known));
  if (typeof known === 'number' && known !== 0) return subject.present.is('number');
  return (['number', 'boolean'] as const).some((kind) => subject.is(kind) && state.facts.valueOf(test).is(kind));
}

export default definePlugin(() => ({
  name: 'native-switch',
  isOptimization: true,
  visitor: {
    SwitchStatement(path, state) {
      const subject = state.facts.valueOf(path.node.discriminant);
      if (!testsOf(path.node).every((test) => comparesStrictly(subject, test, state))) return;
      if (mayChangeSubject(path.node, state)) return;
      return php.switchOn(
        state.lower(path.get('discriminant')),
        casesOf(path, (test) => state.lower(test), state),
      );
    },
  },
}));
