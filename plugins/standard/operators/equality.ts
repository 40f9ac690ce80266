import {
  Trait,
  child,
  definePlugin,
  inner,
  isMember,
  isUndefined,
  operandOf,
  operandsOf,
  php,
  runtimeCall,
  unwrap,
  type Expression,
  type Node,
  type Operand,
  type Path,
  type State,
  type t,
} from 'tusk-php/plugin';
import {
  bare,
  calleeName,
  isNull,
  isPure,
  isSimple,
  negate,
  orElse,
  orNull,
  sequence,
} from '../../shared/code/expressions.ts';
import { isUndefinedOnlyIfAbsent, warnOfNullish } from '../values/nullish.ts';

export type Nothing = 'null' | 'undefined';

export function strictlyEqual(left: Operand, right: Operand): Expression {
  const sides = [left, right];
  const both = (test: (side: Operand) => boolean) => sides.every(test);
  const mayMixNumbers = both(({ value }) => value.mayBe('number')) && sides.some(({ value }) => value.has(Trait.FLOAT));
  if (both(({ value }) => value.is('bigint'))) return php.methodCall(left.code, 'equals', right.code);
  if (!mayMixNumbers && !both(({ value }) => value.mayBe('bigint'))) return php.bin('===', left.code, right.code);
  // 1 and 1.0 are only loosely equal, and so are null and 0.
  if (both(({ value }) => value.present.is('number')) && !both(({ value }) => value.mayBeNull)) {
    const [a, b] = sides.map(({ code, value }) => (value.mayBeNull ? orElse(code, php.float(NaN)) : code));
    return php.bin('==', a, b);
  }
  return runtimeCall('Value', 'strictEquals', left.code, right.code);
}

function looselyEqual(left: Operand, right: Operand): Expression {
  const kinds = [['string'], ['number'], ['boolean'], ['bigint'], ['array', 'object', 'function']] as const;
  const isAlike = kinds.some((kind) => left.value.present.is(...kind) && right.value.present.is(...kind));
  return isAlike ? strictlyEqual(left, right) : runtimeCall('Value', 'looseEquals', left.code, right.code);
}

export function nothingIn(node: Node, state: State): Nothing | undefined {
  return unwrap(node).type === 'NullLiteral' ? 'null' : isUndefined(node, state) ? 'undefined' : undefined;
}

/** A read that is being tested for absence, which the types may deny. */
export function quietOperand(path: Path, state: State): Operand {
  const operand = operandOf(path, state);
  const node = unwrap(path.node);
  const isUnchecked =
    isMember(node) &&
    operand.code.kind === 'propertylookup' &&
    node.object.type !== 'ThisExpression' &&
    state.facts.valueOf(node.object).has(Trait.UNKNOWN_OBJECT);
  return isUnchecked ? { ...operand, code: orNull(operand.code) } : operand;
}

/** Whether the condition around a test also deals with the other kind of nothing, or rules both out. */
export function isTreatedAlike(test: Node, subject: Node, state: State): boolean {
  const { bindings: scopes, guards } = state.analysis;
  const others = (node: Node): Node[] =>
    node.type === 'LogicalExpression' ? [...others(node.left), ...others(node.right)] : node === test ? [] : [node];
  let top = test;
  while (scopes.parents.get(top)!.type === 'LogicalExpression') top = scopes.parents.get(top)!;
  return others(top).some((other) => {
    if (other.type !== 'BinaryExpression')
      return guards.isSame(other.type === 'UnaryExpression' ? other.argument : other, subject);
    const tested =
      other.left.type === 'UnaryExpression' && other.left.operator === 'typeof'
        ? other.left.argument
        : nothingIn(other.right, state)
          ? other.left
          : undefined;
    return !!tested && guards.isSame(tested, subject);
  });
}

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
export function isExactly(nothing: Nothing, subject: Path, test: Node, state: State): Expression {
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

function equality(path: Path<t.BinaryExpression>, state: State): Expression {
  const [left, right] = [child(path, 'left'), child(path, 'right')];
  const isStrict = path.node.operator.length === 3;
  const [subject, nothing] = nothingIn(right.node, state)
    ? [left, nothingIn(right.node, state)]
    : [right, nothingIn(left.node, state)];
  if (nothing)
    return isStrict ? isExactly(nothing, subject, path.node, state) : isNull(quietOperand(subject, state).code);
  const [a, b] = operandsOf(left, right, state);
  const areOpposite =
    [a, b].every(({ value }) => value.has(Trait.NULL | Trait.UNDEFINED) && !value.has(Trait.UNTRACED)) &&
    a.value.nullMeans !== b.value.nullMeans;
  if (isStrict && areOpposite) warnOfNullish(path.node, 'They count as equal.', state);
  return isStrict ? strictlyEqual(a, b) : looselyEqual(a, b);
}

/** `a === b` → `$a === $b`, or `$a == $b` where an `int` may meet a `float`. */
export default definePlugin(() => ({
  name: 'equality',
  operations: {
    binary(_, operator, left, right) {
      if (!/^[=!]==?$/.test(operator)) return;
      const test = operator.length === 3 ? strictlyEqual(left, right) : looselyEqual(left, right);
      return operator[0] === '!' ? negate(test) : test;
    },
  },
  visitor: {
    BinaryExpression(path, state) {
      const { operator } = path.node;
      if (!/^[=!]==?$/.test(operator)) return;
      const test = equality(path, state);
      return operator[0] === '!' ? negate(test) : test;
    },
  },
}));
