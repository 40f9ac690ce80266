// `f.call(null, a)` → `$f($a)` and `f.apply(null, list)` → `$f(...$list)`, where `f` takes no notice of that `this`.
import {
  Trait,
  definePlugin,
  isMember,
  listOf,
  php,
  unwrap,
  type BuiltinUse,
  type Site,
  type State,
} from 'tusk-php/plugin';
import { plainByName, type Form } from '../shared/code/builtins.ts';
import { isPure, makesClosure } from '../shared/code/expressions.ts';

/** The function does not use `this`, or gets the one that it has anyway. */
function ignoresThis(use: BuiltinUse, { facts, plan }: State): boolean {
  if (use.paths[0]?.node.type === 'SpreadElement') return false;
  const callee = facts.valueOf(use.object!);
  const isIndifferent = ({ node }: Site) =>
    node.type.startsWith('Class') ? !facts.functionAt(node)?.isRebound : !plan.functions.takesThis(node);
  return (
    !callee.has(Trait.UNKNOWN_FUNCTION) && callee.sites.every(isIndifferent) && (use.count === 0 || isPure(use.code(0)))
  );
}

/** `a.m.bind(a)` is what `a.m` becomes anyway. */
const bind: Form = (use, state) => {
  const method = unwrap(use.object!.node);
  const isOwn = isMember(method) && use.count === 1 && state.facts.isSame(method.object, use.node(0));
  return isOwn && makesClosure(use.receiver.code) && use.receiver.code;
};

export default definePlugin(() => ({
  name: 'call-and-apply',
  isOptimization: true,
  operations: {
    builtin: plainByName({
      'Function.call': (use, state) => ignoresThis(use, state) && php.invoke(use.receiver.code, ...use.args.slice(1)),
      'Function.apply': (use, state) =>
        use.count === 2 &&
        use.value(1).is('array') &&
        ignoresThis(use, state) &&
        php.invoke(use.receiver.code, php.spread(listOf(use.arg(1)))),
      'Function.bind': bind,
    }),
  },
}));
