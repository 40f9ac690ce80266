// `a += b` and `a++` read, compute and store. The computing is that of `a + b`, whichever plugin lowers it. Where that
// comes out as `$a + $b`, PHP has a shorter way to say the same: `$a += $b`, or `$a++`.
import {
  Trait,
  child,
  constantOperand,
  isMember,
  operationPath,
  php,
  runtimeCall,
  unwrap,
  walkPhp,
  type Expression,
  type Operand,
  type Path,
  type Php,
  type Place,
  type State,
  type t,
} from 'tusk-php/plugin';
import { byReference, isRuntimeCall, isUnused, orElse } from '../../shared/code/expressions.ts';

const COMPOUND = /^([-+*/%.&|^]|\*\*|<<|>>)$/;

export function store(place: Place, value: Expression, state: State): Expression {
  return (isUnused(state) && place.store?.(value)) || place.set(value);
}

export function readOf(place: Place, { node }: Path, state: State): Operand {
  return { code: place.get(), value: state.facts.valueOf(node), node };
}

/** PHP's `+=` reads its target after the right side has run, and JavaScript's before. */
function mayChangeTarget({ left, right }: t.AssignmentExpression, { facts }: State): boolean {
  const target = unwrap(left);
  const sites = isMember(target) && target.computed ? facts.valueOf(target.object).sites : [];
  return (
    facts.effects.mayAssign(right, left) ||
    sites.some((site) => site.kind === 'array' && !site.hasEscaped && facts.effects.mayChange(right, site))
  );
}

function isUsedOnce(part: Expression, whole: Expression): boolean {
  let uses = 0;
  walkPhp(whole, (node) => void (node === part && uses++));
  return uses === 1;
}

/** `variable = result` in one step, if `result` starts from the `old` value. */
function inPlace(variable: Expression, old: Expression, result: Expression, state: State): Expression | undefined {
  if (result.kind === 'bin' && result.left === old && COMPOUND.test(result.type) && isUsedOnce(old, result))
    return php.assign(variable, result.right, `${result.type}=` as Php.AssignmentOperator);
  const isAppending = isRuntimeCall(result, 'Str', 'concat') && result.arguments[0] === old && isUnused(state);
  return isAppending && result.arguments.length === 2
    ? runtimeCall('Str', 'append', byReference(variable), result.arguments[1])
    : undefined;
}

export function assignCompound(path: Path<t.AssignmentExpression>, state: State): Expression[] {
  const target = child(path, 'left');
  const place = state.operations.place(target, { later: path.node.right, isUpdate: true });
  const setup: Expression[] = [];
  const stable = place.stable(setup);
  const isAtRisk = mayChangeTarget(path.node, state);
  const read = stable.get();
  const old = isAtRisk && read.kind === 'variable' ? php.assign(state.temporary('before'), read) : read;
  const result = state.substituting(unwrap(target.node), old, () => state.lower(operationPath(path)));
  const folded = !isAtRisk && old === stable.variable && inPlace(place.variable!, old, result, state);
  return folded ? [folded] : [...setup, store(stable, result, state)];
}

/** The number or bigint that the old value stands for, and how to make the new value from that. */
function stepOf(old: Operand, at: t.UpdateExpression, state: State): [Expression, (number: Expression) => Expression] {
  const { operations, facts } = state;
  if (old.value.mayBe('bigint') || old.value.mayBeObject) {
    const isNull = old.value.nullMeans === 'null';
    const code = isNull ? orElse(old.code, php.number(0)) : old.code;
    const isOldUsed = !at.prefix && !isUnused(state);
    const method = at.operator === '++' ? 'increment' : 'decrement';
    return [
      isOldUsed ? runtimeCall('Value', 'toNumeric', code) : code,
      (number) => runtimeCall('Value', method, number),
    ];
  }
  const isNumber = old.value.present.is('number') && !old.value.has(Trait.NULL);
  const value = isNumber ? old.value.present : facts.valueWith(Trait.ANY_NUMBER);
  return [
    operations.toNumber(old),
    (code) => operations.binary(at.operator[0], { code, value }, constantOperand(1), at),
  ];
}

export function update(path: Path<t.UpdateExpression>, state: State): Expression[] {
  const { operator, prefix } = path.node;
  const target = child(path, 'argument');
  const place = state.operations.place(target, { isUpdate: true });
  const setup: Expression[] = [];
  const stable = place.stable(setup);
  const [number, step] = stepOf(readOf(stable, target, state), path.node, state);
  const result = step(number);
  const isPlain = result.kind === 'bin' && result.type === operator[0] && result.left === stable.variable;
  if (isPlain) return [(prefix ? php.pre : php.post)(operator, place.variable!)];
  if (prefix || isUnused(state)) return [...setup, store(stable, result, state)];
  const before = state.temporary('before');
  return [...setup, php.assign(before, number), stable.set(step(before)), before];
}
