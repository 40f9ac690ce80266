import {
  Trait,
  child,
  constantOperand,
  definePlugin,
  inner,
  isMember,
  operandOf,
  php,
  runtimeCall,
  unwrap,
  type Expression,
  type Node,
  type Operand,
  type Path,
  type Php,
  type Place,
  type State,
  type t,
} from 'tusk-php/plugin';
import {
  bare,
  byReference,
  calleeName,
  inOrder,
  isNull,
  isSimple,
  isUnused,
  negate,
} from '../../shared/code/expressions.ts';
import { choose } from './logical.ts';

const COMPOUND = /^([-+*/%.&|^]|\*\*|<<|>>)$/;

function store(place: Place, value: Expression, state: State): Expression {
  return (isUnused(state) && place.store?.(value)) || place.set(value);
}

function readOf(place: Place, target: Path, state: State): Operand {
  return { code: place.get(), value: state.facts.valueOf(target.node), node: target.node };
}

/** `target = target operator right` */
function update(target: Path, place: Place, operator: string, right: Operand, at: Node, state: State): Expression[] {
  const old = readOf(place, target, state);
  const result = state.operations.binary(operator, old, right, at);
  // PHP's `+=` reads its target after the right side has run.
  const { effects } = state.analysis;
  const holder = unwrap(target.node);
  const lists =
    isMember(holder) && holder.computed
      ? state.facts.valueOf(holder.object).sites.filter((site) => site.kind === 'array' && !site.hasEscaped)
      : [];
  const isAtRisk =
    right.node &&
    (effects.mayAssign(right.node, target.node) || lists.some((site) => effects.mayChange(right.node!, site)));
  if (!isAtRisk && old.code === place.variable) {
    if (result.kind === 'bin' && result.left === old.code && COMPOUND.test(result.type))
      return [php.assign(old.code, result.right, `${result.type}=` as Php.AssignmentOperator)];
    const isAppending =
      result.kind === 'call' && calleeName(result) === 'concat' && result.arguments[0] === old.code && isUnused(state);
    if (isAppending) return [runtimeCall('Str', 'append', byReference(old.code), result.arguments[1])];
  }
  const setup: Expression[] = [];
  const stable = place.stable(setup);
  const again = readOf(stable, target, state);
  if (isAtRisk && again.code.kind === 'variable') again.code = php.assign(state.temporary('before'), again.code);
  return [...setup, store(stable, state.operations.binary(operator, again, right, at), state)];
}

function assignLogically(path: Path<t.AssignmentExpression>, place: Place, operator: string, state: State) {
  const right = operandOf(path.get('right'), state);
  const target = child(path, 'left');
  const isObject = state.facts.valueOf(target.node).present.is('array', 'object', 'function');
  if (place.variable && (operator === '??' || (operator === '||' && isObject)))
    return php.assign(place.variable, right.code, '??=');
  const setup: Expression[] = [];
  const stable = place.stable(setup);
  const old = readOf(stable, target, state);
  if (state.usage !== 'statement')
    return inOrder([...setup, choose(operator, old, { ...right, code: stable.set(right.code) }, state)], state);
  const test =
    operator === '??'
      ? isNull(old.code)
      : operator === '||'
        ? negate(state.operations.toCondition(old))
        : state.operations.toCondition(old);
  return [...setup.map(php.statement), php.ifElse(test, [php.statement(store(stable, right.code, state))])];
}

function assignPattern(path: Path<t.AssignmentExpression>, state: State) {
  const source = operandOf(path.get('right'), state);
  if (isUnused(state)) return inOrder(state.operations.destructure(child(path, 'left'), source), state);
  const held = state.temporary('value');
  return inOrder(
    [
      php.assign(held, source.code),
      ...state.operations.destructure(child(path, 'left'), { ...source, code: held, node: undefined }),
      held,
    ],
    state,
  );
}

/** `=`, `+=` and its kin, `++`, `--` and `delete`. */
export default definePlugin(() => ({
  name: 'assignment',
  visitor: {
    AssignmentExpression(path, state) {
      const target = child(path, 'left');
      if (target.node.type.endsWith('Pattern')) return assignPattern(path, state);
      const operator = path.node.operator.slice(0, -1);
      const place = state.operations.place(target, {
        later: path.node.right,
        isUpdate: !/^(\?\?|\|\|)?$/.test(operator),
      });
      if (operator === '') return store(place, state.lower(path.get('right')), state);
      if (/^(\?\?|\|\||&&)$/.test(operator)) return assignLogically(path, place, operator, state);
      return inOrder(update(target, place, operator, operandOf(path.get('right'), state), path.node, state), state);
    },
    UpdateExpression(path, state) {
      const { operator, prefix } = path.node;
      const target = child(path, 'argument');
      const place = state.operations.place(target, { isUpdate: true });
      const old = readOf(place, target, state);
      const isPlain =
        old.code === place.variable &&
        old.value.without(Trait.STALE).is('number') &&
        !state.analysis.flow.inexact.has(path.node);
      if (isPlain) return (prefix ? php.pre : php.post)(operator, old.code);
      const isBig = old.value.present.is('bigint');
      const one = isBig
        ? { code: runtimeCall('BigInt', 'from', php.number(1)), value: old.value.present }
        : constantOperand(1);
      const setup: Expression[] = [];
      const stable = place.stable(setup);
      const read = readOf(stable, target, state);
      const number = {
        code: isBig ? read.code : state.operations.toNumber(read),
        value: isBig ? one.value : state.facts.valueWith(Trait.ANY_NUMBER),
      };
      const step = (code: Expression) =>
        store(stable, state.operations.binary(operator[0], { ...number, code }, one, path.node), state);
      if (prefix || isUnused(state)) return inOrder([...setup, step(number.code)], state);
      const before = state.temporary('before');
      return inOrder([...setup, php.assign(before, number.code), step(before), before], state);
    },
    UnaryExpression(path, state) {
      if (path.node.operator !== 'delete') return;
      const target = inner(path.get('argument'));
      const place =
        target.isMemberExpression() || target.isOptionalMemberExpression() ? state.operations.place(target) : undefined;
      if (!place?.remove)
        return state.error(path, 'Only a property of an object or an item of an array can be deleted.', {
          code: 'UNSUPPORTED',
        });
      const isOwn =
        place.variable?.kind === 'propertylookup' &&
        place.isPlainProperty &&
        (target.node.type === 'MemberExpression' || isSimple(bare(place.variable)));
      return state.usage === 'statement' && isOwn ? php.unset(place.variable!) : place.remove();
    },
  },
}));
