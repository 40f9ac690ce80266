// `for (const a of list)` → `foreach ($list as $a)`, where PHP goes through the value as JavaScript does.
import {
  Trait,
  definePlugin,
  listOf,
  operandOf,
  runtimeCall,
  type Operand,
  type Site,
  type State,
  type t,
  type TypePart,
  type Value,
} from 'tusk-php/plugin';

function isTraversable(site: Site): boolean {
  if (site.kind === 'array') return true;
  const method = site.info?.find('@@iterator');
  return method ? !!(method.node as t.ClassMethod).generator : /^(Map|Set|\w+Array)$/.test(site.builtin ?? '');
}

function isDeclaredCollection({ node, value }: Operand, state: State): boolean {
  const parts = node && !value.has(Trait.UNTRUSTED) ? state.facts.typeOf(node).parts : [];
  const isCollection = ({ symbol, kind }: TypePart) =>
    kind === 'array' || (symbol?.origin === 'javascript' && /^(Readonly)?(Map|Set)$/.test(symbol.name));
  return parts.length > 0 && parts.every(isCollection);
}

function isPlain(operand: Operand, state: State): boolean {
  const value = operand.value.without(Trait.ABSENT);
  if (operand.node && state.facts.isFreshGenerator(operand.node)) return true;
  return (
    value.is('array', 'object') &&
    value.sites.every(isTraversable) &&
    (!value.has(Trait.UNKNOWN_OBJECT) || isDeclaredCollection(operand, state))
  );
}

const isSharedList = (value: Value) => value.present.is('array') && value.arrayForm === 'shared';

export default definePlugin(() => ({
  name: 'native-iteration',
  isOptimization: true,
  operations: {
    toIterable(state, operand, during) {
      const { code, value } = operand;
      if (value.without(Trait.ABSENT).is('string')) return runtimeCall('Str', 'codePoints', code);
      if (during && isSharedList(value) && state.facts.staysUnchanged(value, during)) return listOf(operand);
      return isPlain(operand, state) && code;
    },
    spread: (state, argument) => isSharedList(state.facts.valueOf(argument)) && listOf(operandOf(argument, state)),
  },
}));
