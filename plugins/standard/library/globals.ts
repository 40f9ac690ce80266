import {
  child,
  definePlugin,
  isCall,
  isMember,
  numberNamed,
  php,
  runtimeCall,
  runtimeClass,
  runtimeMembers,
  type Call,
  type Expression,
  type Operand,
  type Path,
  type State,
} from 'tusk-php/plugin';
import { classValue } from '../../shared/code/calls.ts';
import { ownerClassOf, refusalOf, runtimeFunctionOf } from './catalogue.ts';
import { keyLiteral } from '../../shared/code/operands.ts';

const CONSTANTS: Record<string, string> = {
  NaN: 'NAN',
  Infinity: 'INF',
  'Math.PI': 'M_PI',
  'Math.E': 'M_E',
  'Math.LN2': 'M_LN2',
  'Math.LN10': 'M_LN10',
  'Math.LOG2E': 'M_LOG2E',
  'Math.LOG10E': 'M_LOG10E',
  'Math.SQRT2': 'M_SQRT2',
  'Math.SQRT1_2': 'M_SQRT1_2',
  'Number.EPSILON': 'PHP_FLOAT_EPSILON',
  'Number.MAX_VALUE': 'PHP_FLOAT_MAX',
};
const CONVERTERS: Record<string, (operand: Operand, state: State) => Expression> = {
  String: (operand, state) => state.operations.toPhpString(operand),
  Number: (operand, state) => state.operations.toNumber(operand),
  Boolean: (operand, state) => state.operations.toBoolean(operand),
};
const TYPES: Record<string, () => Expression> = {
  ...Object.fromEntries(
    ['String', 'Number', 'Boolean', 'Array'].map((name) => [
      name,
      () => runtimeCall('JsClass', 'of', php.string(name.toLowerCase())),
    ]),
  ),
  ...Object.fromEntries(
    ['Math', 'JSON', 'console', 'Reflect'].map((name) => [name, () => classValue(runtimeClass(ownerClassOf(name)!))]),
  ),
  Object: () => classValue('\\stdClass'),
  Function: () => classValue('\\Closure'),
};

/** `list.map(String)` */
function converter(name: string, { callee }: Call, state: State): Expression {
  const list = isMember(callee) ? state.facts.valueOf(callee.object).present : undefined;
  const value = list?.is('array')
    ? state.facts.itemsOf(list)
    : state.plan.values.in(state.analysis.flow.boundary.unknown);
  return php.arrowFunction({
    params: ['value'],
    body: CONVERTERS[name]({ code: php.variable('value'), value, node: callee }, state),
  });
}

export function globalValue(name: string, path: Path, state: State): Expression | undefined {
  const [owner, member, ...more] = name.split('.');
  if (name === 'undefined') return php.nullValue();
  if (name === 'process.env') return php.cast('object', php.call('getenv'));
  if (name === 'globalThis') return runtimeCall('Value', 'globals');
  if (Object.hasOwn(CONSTANTS, name)) return php.constant(CONSTANTS[name]);
  const isCallback =
    isCall(path.parent) &&
    path.listKey === 'arguments' &&
    state.analysis.flow.callGraph.calls.get(path.parent)?.builtins.size;
  if (isCallback && Object.hasOwn(CONVERTERS, name)) return converter(name, path.parent as Call, state);
  if (/^(isNaN|isFinite)$/.test(name))
    return php.arrowFunction({
      params: ['value'],
      body: runtimeCall('Num', name, runtimeCall('Value', 'toNumber', php.variable('value'))),
    });
  const method = runtimeFunctionOf(name);
  if (method) return php.callable(php.classConstant(runtimeClass(method[0]), method[1]));
  if (!member)
    return Object.hasOwn(TYPES, name)
      ? TYPES[name]()
      : state.plan.statics.globalClass(name)
        ? classValue(state.plan.statics.globalClass(name)!)
        : undefined;
  if (member === 'prototype' || member === 'name' || more.length > 0)
    return runtimeCall('Dynamic', 'get', state.lower(child(path, 'object')), keyLiteral(more.at(-1) ?? member));
  if (owner === 'RegExp' || member.startsWith('@@')) return undefined;
  if (runtimeMembers(ownerClassOf(owner) ?? '').has(member))
    return php.classConstant(runtimeClass(ownerClassOf(owner)!), member);
  if (owner === 'Symbol') return runtimeCall('Symbol', 'wellKnown', php.string(member));
  const number = numberNamed(name);
  return typeof number === 'number' ? php.number(number) : undefined;
}

/** JavaScript's globals as values: `Math.PI` → `M_PI`, and `parseInt` → `Num::parseInt(...)`. */
export default definePlugin(() => ({
  name: 'globals',
  visitor: {
    'Identifier|MemberExpression|OptionalMemberExpression'(path: Path, state: State) {
      const name = state.facts.globalNameOf(path.node);
      if (name === undefined || (isMember(path.node) && name.startsWith('_'))) return;
      return globalValue(name, path, state) ?? state.error(path, ...refusalOf(name));
    },
  },
}));
