// Every question that tells `null` from `undefined`, or treats them alike: `a == null` → `$a === null`.
import {
  Trait,
  child,
  definePlugin,
  inner,
  php,
  runtimeCall,
  type Expression,
  type Node,
  type Nothing,
  type Operand,
  type Path,
  type State,
  type t,
} from 'tusk-php/plugin';
import { isUndefinedOnlyIfAbsent, meaningOfNull, warnOfNullish, withNullAs } from './nullish.ts';
import { isTreatedAlike, quietOperand } from '../../shared/code/operands.ts';
import { bare, calleeName, isNull, isPure, isSimple, orElse, sequence } from '../../shared/code/expressions.ts';

function presenceOf(path: Path, state: State): Expression | undefined {
  const { node } = inner(path);
  if (!isUndefinedOnlyIfAbsent(node, state)) return undefined;
  const key = state.facts.keyOf(node);
  const object = state.operations.receiver(child(inner(path), 'object')).code;
  const name = key === undefined ? state.lower(child(inner(path), 'property')) : php.string(key);
  if (!isSimple(bare(object)) && !(object.kind === 'call' && calleeName(object) === 'get')) return undefined;
  return isPure(name) ? runtimeCall('Obj', 'hasOwn', object, name) : undefined;
}

/** `subject === null` or `subject === undefined`, as part of `test`. */
function isExactly(nothing: Nothing, subject: Path, test: Node, state: State): Expression {
  const { code, value } = quietOperand(subject, state);
  const [own, other] =
    nothing === 'null' ? [Trait.NULL, Trait.UNDEFINED | Trait.ABSENT] : [Trait.UNDEFINED | Trait.ABSENT, Trait.NULL];
  if (!value.has(other) || isTreatedAlike(test, subject.node, state)) return isNull(code);
  if (!value.has(own) && !value.has(Trait.UNTRACED))
    return isPure(code) ? php.boolean(false) : sequence([code, php.boolean(false)]);
  if (nothing === 'null' && value.nullMeans === 'null') return isNull(code);
  const isThere = value.has(Trait.NULL) ? presenceOf(subject, state) : undefined;
  if (isThere) return nothing === 'null' ? php.bin('&&', isNull(code), isThere) : php.not(isThere);
  const isLeftOut =
    value.has(Trait.UNTRACED) &&
    !!(state.facts.scopes.variableOf(subject.node)?.identifier as t.Identifier | undefined)?.optional;
  if (value.has(Trait.NULL) && !isLeftOut)
    warnOfNullish(subject.node, `The test for ${nothing} holds for both.`, state);
  return isNull(code);
}

/** A stored null keeps a default out, and only absence lets it in. */
function unlessPresent(
  read: Expression,
  fallback: Expression,
  object: Operand,
  key: Expression,
  at: Node,
  state: State,
) {
  const mayHoldUndefined =
    key.kind === 'string' &&
    object.value.sites.some((site) => (site.fields.get(key.value)?.bits ?? 0) & Trait.UNDEFINED);
  if (mayHoldUndefined) warnOfNullish(at, 'A property that is there but undefined does not get the default.', state);
  return php.ternary(runtimeCall('Dynamic', 'has', object.code, key), read, fallback);
}

export default definePlugin(() => ({
  name: 'nothing',
  operations: {
    isNullish: (_, { code }) => isNull(code),
    isExactly: (state, nothing, subject, test) => isExactly(nothing, subject, test, state),
    meaningOfNull: (state, { value, node }) => meaningOfNull(value, node, state),
    withNullAs: (state, operand, standIn) => withNullAs(operand, standIn, state),
    logical: (_, operator, left, right) => operator === '??' && orElse(left.code, right.code),
    withDefault(state, { code, value }, fallback, at, from) {
      const mayBeWrong = value.has(Trait.NULL) && fallback.kind !== 'nullkeyword';
      if (mayBeWrong && from && isSimple(from.object.code))
        return unlessPresent(code, fallback, from.object, from.key, at, state);
      if (value.has(Trait.NULL) && !value.has(Trait.UNDEFINED | Trait.ABSENT)) return code;
      if (mayBeWrong) warnOfNullish(at, 'The default replaces both.', state);
      return orElse(code, fallback);
    },
    binary(state, operator, left, right, at) {
      const areOpposite =
        at.type === 'BinaryExpression' &&
        /^[=!]==$/.test(at.operator) &&
        operator === at.operator &&
        [left, right].every(({ value }) => value.has(Trait.NULL | Trait.UNDEFINED) && !value.has(Trait.UNTRACED)) &&
        left.value.nullMeans !== right.value.nullMeans;
      if (areOpposite) warnOfNullish(at, 'They count as equal.', state);
      return undefined;
    },
  },
}));
