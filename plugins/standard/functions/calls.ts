import {
  Trait,
  CHANGING_METHODS,
  child,
  definePlugin,
  inner,
  isMember,
  isOnly,
  operandOf,
  perProgram,
  php,
  runtimeCall,
  type Expression,
  type Member,
  type Operand,
  type Path,
  type State,
} from 'tusk-php/plugin';
import { methodName } from '../classes/member-names.ts';
import { classNamed } from '../classes/references.ts';
import { staticMethodOf } from '../classes/statics.ts';
import { homesOf } from '../modules/homes.ts';
import { bare, byReference, isSimple } from '../../shared/code/expressions.ts';
import { argumentsOf } from './arguments.ts';
import { takesThis } from './this.ts';
import { keyLiteral } from '../../shared/code/operands.ts';

const hasLooseThis = perProgram((state) =>
  [...state.analysis.flow.callGraph.callables.values()].some(
    ({ node, isUntraced }) => isUntraced && takesThis(node, state),
  ),
);

export const calleeOf = (call: Path): Path =>
  inner(child(call, call.node.type === 'TaggedTemplateExpression' ? 'tag' : 'callee'));

function checked(code: Expression, callee: Path, state: State): Expression {
  const isOptional = (callee.parent as { optional?: boolean }).optional;
  const value = bare(code) === code ? state.facts.valueOf(callee.node) : state.facts.valueWith(Trait.UNDEFINED);
  return bare(isOptional ? code : state.operations.notNullish({ code, value, node: callee.node }, 'call').code);
}

function callMember(call: Path, callee: Path<Member>, state: State): Expression {
  const { facts, analysis } = state;
  const key = facts.keyOf(callee.node);
  const known = key === undefined ? undefined : staticMethodOf(callee.node, key, state);
  if (known) return php.call(known, ...argumentsOf(call, state));
  const mayChange = key === undefined || CHANGING_METHODS.test(key);
  const receiver = state.operations.receiver(
    child(callee, 'object'),
    key,
    mayChange && facts.valueOf(callee.node.object).mayBeList,
  );
  if (key === '@@iterator') return runtimeCall('Iter', 'iterator', receiver.code);

  const invocation = analysis.flow.callGraph.calls.get(call.node);
  const needsThis =
    [...(invocation?.targets ?? [])].some(({ node }) => takesThis(node, state)) ||
    (invocation?.isUntraced && hasLooseThis(state));
  const name = key ?? operandOf(child(callee, 'property'), state);
  const slots = key === undefined ? undefined : state.plan.memberAccess.slotsOf(receiver.value, key, callee.node);
  if (slots?.has('unimplemented')) return state.operations.member(receiver, name, callee.node).get();
  if (slots && isOnly(slots, 'method'))
    return php.methodCall(receiver.code, methodName(key!, state, callee.node), ...argumentsOf(call, state));
  const stored = (object: Operand) => state.operations.member(object, name, callee.node, { isRead: true }).get();
  const isItem = /^\d+$/.test(key ?? '') || (typeof name !== 'string' && name.value.present.is('number'));
  const isStored =
    isItem ||
    (slots
      ? isOnly(slots, 'field', 'optional', 'accessor')
      : !receiver.value.has(Trait.UNKNOWN_REFERENCE | Trait.PRIMITIVE) &&
        receiver.value.sites.every(({ kind }) => kind === 'object'));
  if (isStored && !needsThis && !facts.typeOf(callee.node).isAny)
    return php.invoke(checked(stored(receiver), callee, state), ...argumentsOf(call, state));
  if (isStored && isSimple(receiver.code))
    return runtimeCall('Func', 'call', stored(receiver), receiver.code, ...argumentsOf(call, state));
  const isChanged = mayChange && receiver.value.mayBeList;
  return runtimeCall(
    'Dynamic',
    isChanged ? 'invoke' : 'call',
    isChanged ? byReference(receiver.code) : receiver.code,
    typeof name === 'string' ? keyLiteral(name) : name.code,
    ...argumentsOf(call, state),
  );
}

/** `f(a)` → `f($a)` or `$f($a)`, `a.m()` → `$a->m()` or `($a->m)()`, and `new A()`. */
export default definePlugin(() => ({
  name: 'calls',
  visitor: {
    'CallExpression|OptionalCallExpression|TaggedTemplateExpression'(path: Path, state: State) {
      const callee = calleeOf(path);
      const variable = state.facts.scopes.resolved.get(callee.node);
      const home = variable && homesOf(state).of(variable);
      if (home?.kind === 'function') return php.call(home.name, ...argumentsOf(path, state));
      if (home?.kind === 'method') return php.staticCall(home.holder.name, home.name, ...argumentsOf(path, state));
      const known = 'callee' in path.node ? state.substituteFor(path.node.callee) : undefined;
      if (!known && !variable && isMember(callee.node)) return callMember(path, callee as Path<Member>, state);
      const value = state.facts.valueOf(callee.node);
      const self =
        variable && isMember(callee.node) && takesThis(state.facts.classes.functionIn(variable) ?? callee.node, state)
          ? state.lower(child(callee, 'object'))
          : undefined;
      // PHP would call the function that a string names.
      if (self || value.mayBe('string', 'array'))
        return runtimeCall(
          'Func',
          'call',
          known ?? state.lower(callee),
          self ?? php.nullValue(),
          ...argumentsOf(path, state),
        );
      return php.invoke(known ?? checked(state.lower(callee), callee, state), ...argumentsOf(path, state));
    },
    NewExpression(path, state) {
      const callee = calleeOf(path);
      const name = classNamed(callee.node, state);
      if (name) return php.newObject(name, ...argumentsOf(path, state));
      return runtimeCall('Dynamic', 'construct', state.lower(callee), ...argumentsOf(path, state));
    },
  },
}));
