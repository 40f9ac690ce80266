import {
  Trait,
  CHANGING_METHODS,
  PROTOTYPES,
  child,
  definePlugin,
  isMember,
  listOf,
  php,
  runtimeCall,
  runtimeClass,
  runtimeClassOf,
  runtimeMembers,
  type Member,
  type Path,
  type State,
  type Value,
  type Expression,
} from 'tusk-php/plugin';
import { calleeOf } from '../../shared/code/calls.ts';
import { byReference, isUnused } from '../../shared/code/expressions.ts';
import { hasHoles } from '../values/holes.ts';
import { arrayFunctions, arrayMethods } from './arrays.ts';
import { refusalOf, runtimeFunctionOf } from './catalogue.ts';
import { numberFunctions, numberMethods } from './numbers.ts';
import { functionMethods, objectFunctions } from './objects.ts';
import { outputFunctions } from './output.ts';
import { sparseMethods } from './sparse-arrays.ts';
import { stringFunctions, stringMethods } from './strings.ts';
import { Use, type Rows } from './use.ts';

const FUNCTIONS: Rows = {
  ...arrayFunctions,
  ...stringFunctions,
  ...numberFunctions,
  ...objectFunctions,
  ...outputFunctions,
};

interface Receiver {
  /** The class of the runtime that has its methods as static ones. */
  className: string;
  keys: ReadonlySet<string>;
  rows: Rows;
  holds(value: Value): boolean;
}

const isGenerator = (value: Value) =>
  value.is('object') &&
  !value.has(Trait.UNKNOWN_OBJECT) &&
  value.sites.every((site) => site.builtin === 'Generator' && !site.present.has('[[async]]'));

const RECEIVERS: Receiver[] = [
  { className: 'Str', keys: PROTOTYPES.String, rows: stringMethods, holds: (value) => value.is('string') },
  { className: 'Arr', keys: PROTOTYPES.Array, rows: arrayMethods, holds: (value) => value.is('array') },
  { className: 'Num', keys: PROTOTYPES.Number, rows: numberMethods, holds: (value) => value.is('number') },
  {
    className: 'Func',
    keys: new Set(['call', 'apply', 'bind']),
    rows: functionMethods,
    holds: (value) => value.is('function') && value.sites.every(({ kind }) => kind === 'function'),
  },
  { className: 'Iter', keys: new Set(['next', 'return', 'throw']), rows: {}, holds: isGenerator },
];

const rowFor = (rows: Rows, use: Use) =>
  (Object.hasOwn(rows, use.key) && (CHANGING_METHODS.test(use.key) || !use.isDisturbed) && rows[use.key](use)) ||
  undefined;

/** The array that a changing method gets. Where its result is the array itself, that must keep its form. */
function changed({ receiver, state, key }: Use) {
  const isListEnough =
    receiver.value.arrayForm === 'shared' && (isUnused(state) || !/^(sort|reverse|fill|copyWithin)$/.test(key));
  return byReference(isListEnough ? listOf(receiver) : receiver.code);
}

function callMethod(path: Path, callee: Path<Member>, key: string, state: State) {
  const object = child(callee, 'object');
  const value = state.facts.valueOf(object.node).present;
  const isChanging = CHANGING_METHODS.test(key) && value.is('array') && !value.isQueue;
  const use = new Use(path, key, state, object, isChanging);
  if (key === 'toString' && value.is('boolean')) return state.operations.toPhpString(use.receiver);
  if (key === '@@hasInstance' && value.is('function') && value.sites.every(({ kind }) => kind === 'function'))
    return runtimeCall(
      'Dynamic',
      'instanceOf',
      php.namedArgument('class', use.receiver.code),
      php.namedArgument(
        'value',
        php.bin('??', php.offset(php.array(use.args as Expression[]), php.number(0)), php.nullValue()),
      ),
    );
  if (value.is('bigint') || value.is('symbol'))
    return key === '@@toPrimitive' ? use.receiver.code : php.methodCall(use.receiver.code, key, ...use.args);
  if (key === 'hasOwnProperty' && !value.sites.some((site) => site.present.has(key) || site.info?.find(key)))
    return runtimeCall('Obj', 'hasOwn', use.receiver.code, ...use.args);
  const receiver = RECEIVERS.find(({ holds, keys }) => !key.startsWith('@@') && keys.has(key) && holds(value));
  if (!receiver) return undefined;
  if (!runtimeMembers(receiver.className).has(`::${key}()`) && !Object.hasOwn(receiver.rows, key))
    return state.error(callee, ...refusalOf(state.facts.symbolOf(callee.node)?.qualifiedName ?? key));
  return (
    (hasHoles(value, state) ? rowFor(sparseMethods, use) : undefined) ??
    rowFor(receiver.rows, use) ??
    runtimeCall(
      receiver.className,
      key,
      CHANGING_METHODS.test(key) && receiver.className === 'Arr' ? changed(use) : use.receiver.code,
      ...use.args,
    )
  );
}

function callGlobal(path: Path, name: string, state: State) {
  const isNew = path.node.type === 'NewExpression';
  const use = new Use(path, isNew ? `new ${name}` : name, state);
  const plain = rowFor(FUNCTIONS, use);
  if (plain) return plain;
  if (runtimeClassOf(name) === name && (isNew || name.endsWith('Error')))
    return php.newObject(runtimeClass(name), ...use.args);
  const method = isNew ? undefined : runtimeFunctionOf(name);
  if (method) return runtimeCall(...method, ...use.args);
  // `Math.max.apply(…)` and `Array.prototype.slice.call(…)` are calls on a value.
  return name.split('.').length > 2 && !isNew ? undefined : state.error(path, ...refusalOf(use.key));
}

/** A call of a built-in → PHP's own function where that is exactly right, and else the runtime's. */
export default definePlugin(() => ({
  name: 'built-ins',
  visitor: {
    'CallExpression|OptionalCallExpression|NewExpression|TaggedTemplateExpression'(path: Path, state: State) {
      const callee = calleeOf(path);
      const name = state.facts.globalNameOf(callee.node);
      const isOnConstant =
        name !== undefined && isMember(callee.node) && state.facts.valueOf(callee.node.object).is('number');
      const lowered = name !== undefined && !isOnConstant ? callGlobal(path, name, state) : undefined;
      if (
        lowered ||
        path.node.type === 'NewExpression' ||
        !isMember(callee.node) ||
        state.facts.scopes.resolved.has(callee.node)
      )
        return lowered;
      const key = state.facts.keyOf(callee.node);
      return key === undefined || callee.node.object.type === 'Super'
        ? undefined
        : callMethod(path, callee as Path<Member>, key, state);
    },
  },
}));
