// JavaScript's globals as values: `Math.PI` → `M_PI`, and `parseInt` → `Builtin::of(Num::class, 'parseInt')`.
import {
  child,
  definePlugin,
  functionNamed,
  isMember,
  numberNamed,
  php,
  runtimeCall,
  runtimeClass,
  runtimeMembers,
  type Expression,
  type Path,
  type State,
} from 'tusk-php/plugin';
import { classValue } from '../../shared/code/calls.ts';
import { keyLiteral } from '../../shared/code/operands.ts';
import { callbackFor, converterFor } from './callbacks.ts';
import { typeValue } from './conversions.ts';
import { refusalOf } from './refusals.ts';
import { functionValue } from './runtime-calls.ts';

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

const ofRuntime = (className: string) => () => classValue(runtimeClass(className));

const VALUES: Record<string, (state: State) => Expression> = {
  undefined: () => php.nullValue(),
  globalThis: () => runtimeCall('Value', 'globals'),
  'process.env': () => php.cast('object', php.call('getenv')),
  String: () => typeValue('String'),
  Number: () => typeValue('Number'),
  Boolean: () => typeValue('Boolean'),
  Array: () => typeValue('Array'),
  Object: () => classValue('\\stdClass'),
  Function: () => classValue('\\Closure'),
  Math: ofRuntime('Math'),
  JSON: ofRuntime('Json'),
  console: ofRuntime('Console'),
  Reflect: ofRuntime('Reflect'),
  isNaN: (state) => converterFor('isNaN', undefined, state),
  isFinite: (state) => converterFor('isFinite', undefined, state),
};

function constantOf(name: string): Expression | undefined {
  if (Object.hasOwn(CONSTANTS, name)) return php.constant(CONSTANTS[name]);
  const number = numberNamed(name);
  return number === undefined ? undefined : php.number(number);
}

function staticMember(name: string, path: Path, state: State): Expression | undefined {
  const [owner, member, ...more] = name.split('.');
  if (member === 'prototype' || member === 'name' || more.length > 0)
    return runtimeCall('Dynamic', 'get', state.lower(child(path, 'object')), keyLiteral(more.at(-1) ?? member));
  if (owner === 'RegExp' || member.startsWith('@@')) return undefined;
  if (runtimeMembers(owner).has(member)) return php.classConstant(runtimeClass(owner), member);
  return owner === 'Symbol' ? runtimeCall('Symbol', 'wellKnown', php.string(member)) : undefined;
}

export function globalValue(name: string, path: Path, state: State): Expression | undefined {
  const known = constantOf(name) ?? callbackFor(name, path, state);
  if (known || Object.hasOwn(VALUES, name)) return known ?? VALUES[name](state);
  const target = functionNamed(name)?.php;
  if (target?.form === 'static' && !name.includes('.prototype.')) return functionValue(target.className, target.method);
  if (name.includes('.')) return staticMember(name, path, state);
  const className = state.plan.statics.globalClass(name);
  return className ? classValue(className) : undefined;
}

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
