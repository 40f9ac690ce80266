// Calls. A function, class or private method that is named is called by that name: `f(a)` → `f($a)`. For anything else
// the runtime finds the function, gives it `this` and fills in missing arguments: `a.m(b)` → `Dynamic::call($a, 'm', $b)`.
import {
  changesOfArrayMethod,
  child,
  definePlugin,
  isFunction,
  isMember,
  operandOf,
  php,
  runtimeCall,
  unwrap,
  type Expression,
  type Member,
  type Operand,
  type Path,
  type Site,
  type State,
  type t,
  type Value,
  type Variable,
} from 'tusk-php/plugin';
import { calleeOf } from '../../shared/code/calls.ts';
import { byReference, reusable } from '../../shared/code/expressions.ts';
import { argumentsFor, callArguments, constructorIn, plainArgument } from './arguments.ts';
import { keyCode } from '../../shared/code/members.ts';

const mayChangeList = (key: string | Operand | undefined) =>
  typeof key !== 'string' || changesOfArrayMethod(key).length > 0;

/** The class around the call declares the name, so it means one member whatever the object is. */
function callPrivateName(call: Path, receiver: Operand, key: string, state: State): Expression {
  const { facts, plan } = state;
  const { node } = calleeOf(call);
  const member = facts.classes.declaring(key, node)?.members.get(key);
  if (member?.kind === 'method')
    return php.methodCall(receiver.code, plan.memberNames.ofMethod(member), ...argumentsFor(member.node, call, state));
  return callFound(call, receiver, key, state);
}

function hasGetter({ accessors, info }: Site, key: string | Operand): boolean {
  if (typeof key === 'string') return !!(accessors?.get(key) ?? info?.find(key))?.getter;
  return !!accessors || !!info?.lineage.some(({ members }) => [...members.values()].some(({ getter }) => getter));
}

/** JavaScript finds a method before it evaluates the arguments, and `Dynamic::call` after. */
function mustBeFoundFirst(call: Path, receiver: Value, key: string | Operand, { facts, plan }: State): boolean {
  const isChangedInPlace = mayChangeList(key) && receiver.mayBeList && plan.allows('phpArray');
  if (isChangedInPlace || !receiver.mayBeObject) return false;
  const { node: callee } = calleeOf(call);
  const { node } = call as Path<t.CallExpression | t.TaggedTemplateExpression>;
  const args = node.type === 'TaggedTemplateExpression' ? node.quasi.expressions : node.arguments;
  const isGetter = facts.effects.runsCodeAt(callee) || receiver.sites.some((site) => hasGetter(site, key));
  return args
    .filter(
      (argument) => !isFunction(unwrap(argument)) && !/^(Numeric|String|Boolean|Null)Literal$/.test(argument.type),
    )
    .some((argument) => isGetter || facts.effects.mayAssign(argument, callee));
}

function callFound(call: Path, receiver: Operand, key: string | Operand, state: State): Expression {
  const { operations } = state;
  const [first, again] = reusable(receiver.code, state, 'target');
  const found = operations.member({ ...receiver, code: first }, key, calleeOf(call).node, { isRead: true }).get();
  return runtimeCall('Func', 'call', found, again, ...operations.callArguments(call));
}

function callMethod(state: State, call: Path, receiver: Operand, key: string | Operand): Expression {
  if (typeof key === 'string' && key.startsWith('#')) return callPrivateName(call, receiver, key, state);
  if (mustBeFoundFirst(call, receiver.value, key, state)) return callFound(call, receiver, key, state);
  const name = keyCode(key);
  const args = state.operations.callArguments(call);
  state.explainDynamic(receiver);
  return mayChangeList(key) && receiver.value.mayBeList
    ? runtimeCall('Dynamic', 'invoke', byReference(receiver.code), name, ...args)
    : runtimeCall('Dynamic', 'call', receiver.code, name, ...args);
}

/** `Counter.next()` and `super.size()`, and a function in a static field. */
function callStatic(call: Path, callee: Member, state: State): Expression | undefined {
  const { plan, operations } = state;
  const method = plan.statics.methodOf(callee);
  if (method) {
    const name = plan.interop.nameInProgram(method.fn, method.name);
    return php.call(php.classConstant(method.className, name), ...argumentsFor(method.fn, call, state));
  }
  if (!plan.statics.accessOf(callee) || state.facts.symbolOf(callee)?.origin !== 'program') return undefined;
  const self = state.lower(child(calleeOf(call), 'object'));
  return runtimeCall('Func', 'call', operations.staticPlace(callee).get(), self, ...operations.callArguments(call));
}

function callMember(call: Path, callee: Path<Member>, state: State): Expression {
  const { facts, plan, operations } = state;
  const key = facts.keyOf(callee.node);
  const isChanged = mayChangeList(key) && facts.valueOf(callee.node.object).mayBeList;
  const receiver = operations.receiver(child(callee, 'object'), key, isChanged);
  if (key === '@@iterator') return runtimeCall('Iter', 'iterator', receiver.code);
  // Reading the member reports that the runtime lacks it.
  if (key !== undefined && plan.memberAccess.slotsOf(receiver.value, key, callee.node).has('unimplemented'))
    return operations.member(receiver, key, callee.node).get();
  return operations.callMethod(call, receiver, key ?? operandOf(child(callee, 'property'), state));
}

function callVariable(call: Path, variable: Variable, state: State): Expression | undefined {
  const { facts, plan, operations } = state;
  const storage = plan.names.storageOf(variable);
  const fn = facts.classes.functionIn(variable);
  if (storage.kind === 'function' || storage.kind === 'method') {
    const name = plan.interop.nameInProgram(fn, storage.name);
    return php.call(
      storage.kind === 'method' ? php.classConstant(storage.className, name) : name,
      ...argumentsFor(fn, call, state),
    );
  }
  const callee = calleeOf(call);
  if (!fn || !isMember(callee.node) || !plan.functions.takesThis(fn)) return undefined;
  const self = state.lower(child(callee, 'object'));
  return runtimeCall('Func', 'call', state.lower(callee), self, ...operations.callArguments(call));
}

function lowerCall(call: Path, state: State): Expression {
  const { facts, operations } = state;
  const callee = calleeOf(call);
  const { node } = callee;
  const variable = facts.scopes.resolved.get(node);
  const named = variable && callVariable(call, variable, state);
  if (named) return named;
  const found = 'callee' in call.node ? state.substituteFor(call.node.callee) : undefined;
  if (found) return operations.callValue(call, { code: found, value: facts.valueOf(node).present, node });
  if (variable || !isMember(node)) return operations.callValue(call, operandOf(callee, state));
  return callStatic(call, node, state) ?? callMember(call, callee as Path<Member>, state);
}

export default definePlugin(() => ({
  name: 'calls',
  operations: {
    callArguments,
    argument: plainArgument,
    reference: (state, argument) => byReference(state.lower(argument, 'place')),
    callMethod,
    callValue: (state, call, callee) =>
      runtimeCall('Func', 'call', callee.code, php.nullValue(), ...state.operations.callArguments(call)),
  },
  visitor: {
    'CallExpression|OptionalCallExpression|TaggedTemplateExpression': lowerCall,
    NewExpression(path, state) {
      const callee = calleeOf(path);
      const name = state.plan.statics.classNamed(callee.node);
      if (name)
        return php.newObject(
          name,
          ...argumentsFor(constructorIn(state.facts.classes.classOf(callee.node)), path, state),
        );
      return runtimeCall('Dynamic', 'construct', state.lower(callee), ...state.operations.callArguments(path));
    },
  },
}));
