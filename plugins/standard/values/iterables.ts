// What to hand to PHP where JavaScript iterates.
import {
  Trait,
  isCall,
  listOf,
  operandOf,
  runtimeCall,
  unwrap,
  type Expression,
  type Operand,
  type Path,
  type Site,
  type State,
} from 'tusk-php/plugin';

/** A generator that nothing else has touched, which PHP can drive itself. */
export function isFreshGenerator({ node }: Operand, state: State): boolean {
  const call = node && isCall(unwrap(node)) ? state.analysis.flow.callGraph.calls.get(unwrap(node)) : undefined;
  if (!call || call.isUntraced || call.targets.size + call.builtins.size === 0) return false;
  const makesOne = ({ node: target }: { node: object }) =>
    'generator' in target && target.generator && !('async' in target && target.async);
  return (
    [...call.targets].every(makesOne) &&
    [...call.builtins].every((name) => /^(Array|Map|Set|String)\.(keys|values|entries|matchAll)$/.test(name))
  );
}

function isTraversable(site: Site): boolean {
  const method = site.info?.find('@@iterator');
  return (
    site.kind === 'array' ||
    (method ? !!(method.node as { generator?: boolean }).generator : /^(Map|Set|\w+Array)$/.test(site.builtin ?? ''))
  );
}

/** Something for `foreach` or `...`. */
export function iterableOf(operand: Operand, state: State): Expression {
  const { code, node } = operand;
  const value = operand.value.without(Trait.ABSENT);
  if (value.is('string')) return runtimeCall('Str', 'codePoints', code);
  if (isFreshGenerator(operand, state)) return code;
  const parts = node ? state.facts.typeOf(node).parts : [];
  const isCollection =
    parts.length > 0 &&
    parts.every(
      ({ symbol, kind }) =>
        kind === 'array' || (symbol?.origin === 'javascript' && /^(Readonly)?(Map|Set)$/.test(symbol.name)),
    );
  const isPlain =
    value.is('array', 'object') &&
    value.sites.every(isTraversable) &&
    (!value.has(Trait.UNKNOWN_OBJECT) || isCollection);
  return isPlain ? code : runtimeCall('Iter', 'of', code);
}

export function spreadOf(argument: Path, state: State): Expression {
  const operand = operandOf(argument, state);
  return operand.value.present.is('array') && operand.value.arrayForm === 'shared'
    ? listOf(operand)
    : iterableOf(operand, state);
}
