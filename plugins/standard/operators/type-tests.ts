import {
  Trait,
  child,
  definePlugin,
  inheritsMember,
  inner,
  isJavaScriptGlobal,
  isMember,
  OF_NODE,
  operandOf,
  php,
  runtimeCall,
  runtimeClass,
  stringOf,
  type Expression,
  type Node,
  type Operand,
  type Path,
  type State,
  type t,
  type ValueKind,
} from 'tusk-php/plugin';
import { classNamed } from '../classes/references.ts';
import { propertyName } from '../classes/member-names.ts';
import { isPure, negate, reusable } from '../../shared/code/expressions.ts';
import { meaningOfNull, warnOfNullish, withNullAs } from '../values/nullish.ts';
import { isExactly, isTreatedAlike, quietOperand } from './equality.ts';
import { runtimeFunctionOf } from '../library/catalogue.ts';
import { needsFunctionObject } from '../functions/this.ts';

const KINDS: ValueKind[] = ['string', 'number', 'boolean', 'bigint', 'symbol', 'function'];

/** `typeof window` and the like ask whether the host has a name. */
function isAbsent(node: Node, state: State): boolean {
  const variable = state.facts.scopes.variableOf(node);
  if (variable) return variable.isAmbient && variable.file === state.source && /^(var|let|const)$/.test(variable.kind);
  const name = state.facts.globalNameOf(node);
  const isUnimplemented =
    !!name?.includes('.') && isJavaScriptGlobal(name) && state.facts.typeOf(node).isAny && !runtimeFunctionOf(name);
  return OF_NODE.test(name ?? '') || isUnimplemented;
}

function isOfType(type: string, subject: Path, test: Node, state: State): Expression | undefined {
  if (type === 'undefined') return isExactly('undefined', subject, test, state);
  const { code, value } = quietOperand(subject, state);
  if (type === 'string' || type === 'boolean') return php.call(type === 'string' ? 'is_string' : 'is_bool', code);
  if (type === 'bigint' || type === 'symbol')
    return php.instanceOf(code, runtimeClass(type === 'bigint' ? 'BigInt' : 'Symbol'));
  if (type === 'number') {
    if (!value.mayBe('string')) return php.call('is_numeric', code);
    if (!value.has(Trait.FLOAT | Trait.INTEGER_NAN)) return php.call('is_int', code);
    const [first, again] = reusable(code, state, 'value');
    return php.bin('||', php.call('is_int', first), php.call('is_float', again));
  }
  const areClosures =
    !value.has(Trait.UNKNOWN_FUNCTION) &&
    value.sites.every(
      ({ kind, node }) =>
        kind !== 'class' &&
        (kind !== 'function' || !(needsFunctionObject(node, state) || node.type.startsWith('Class'))),
    );
  if (type === 'function' && areClosures && code.kind === 'variable') return php.instanceOf(code, '\\Closure');
  if (type === 'function' && !value.mayBe('string', 'array')) return php.call('is_callable', code);
  const isNullAside = type !== 'object' || !value.has(Trait.NULL) || isTreatedAlike(test, subject.node, state);
  if (type === 'object' && isNullAside && !value.mayBe('function')) return runtimeCall('Value', 'isObject', code);
  return isNullAside ? php.bin('===', runtimeCall('Value', 'typeOf', code), php.string(type)) : undefined;
}

function typeOf(operand: Operand, state: State): Expression {
  const { code, value, node } = withNullAs(operand, php.array(), state);
  const kind =
    KINDS.find((candidate) => value.is(candidate)) ?? (value.is('object', 'array', 'null') ? 'object' : undefined);
  // Where the types are all that is known, `typeof` is there to check them.
  if (kind && isPure(code) && code.kind !== 'variable' && !isMember(node)) return php.string(kind);
  const isUnknown = value.has(Trait.UNTRACED) && value.nullMeans === 'either' && code.kind === 'variable';
  if (isUnknown) warnOfNullish(node!, 'It is taken for undefined.', state);
  return runtimeCall(
    'Value',
    'typeOf',
    code,
    ...(value.mayBeNull && !isUnknown && meaningOfNull(value, node, state) === 'null' ? [php.string('object')] : []),
  );
}

function instanceOf(path: Path<t.BinaryExpression>, state: State): Expression {
  const subject = state.lower(child(path, 'left'));
  const type = child(path, 'right');
  switch (state.facts.globalNameOf(type.node)) {
    case 'Array':
      return runtimeCall('Value', 'isArray', subject);
    case 'Object':
      return runtimeCall('Value', 'isObject', subject);
  }
  const name = classNamed(type.node, state);
  const hasOwnTest = state.facts.classes.classOf(type.node)?.find('@@hasInstance', true);
  return name && !hasOwnTest
    ? php.instanceOf(subject, name)
    : runtimeCall('Dynamic', 'instanceOf', subject, state.lower(type));
}

function hasKey(path: Path<t.BinaryExpression>, state: State): Expression {
  const { left } = path.node;
  if (left.type === 'PrivateName') {
    const info = state.facts.classes.around(left)!;
    return info.members.has(`#${left.id.name}`)
      ? php.instanceOf(state.lower(path.get('right')), 'self')
      : php.call(
          'property_exists',
          state.lower(path.get('right')),
          php.string(propertyName(`#${left.id.name}`, [info], state)),
        );
  }
  const [key, object] = [operandOf(child(path, 'left'), state), operandOf(path.get('right'), state)];
  const isPlain =
    object.value.is('object') &&
    !object.value.has(Trait.UNKNOWN_OBJECT) &&
    object.value.sites.every((site) => site.kind === 'object' && !site.accessors);
  const isOwnOnly = key.code.kind === 'string' && !inheritsMember('Object', key.code.value);
  if (isPlain && isOwnOnly) return php.call('property_exists', object.code, key.code);
  return isPure(key.code) || isPure(object.code)
    ? runtimeCall('Dynamic', 'has', object.code, key.code)
    : php.call(
        runtimeCall('Dynamic', 'has').what,
        php.namedArgument('key', key.code),
        php.namedArgument('object', object.code),
      );
}

/** `typeof a === 'string'` → `is_string($a)`, with `typeof`, `instanceof` and `in` in general. */
export default definePlugin(() => ({
  name: 'type-tests',
  visitor: {
    UnaryExpression(path, state) {
      if (path.node.operator !== 'typeof') return;
      return isAbsent(path.node.argument, state)
        ? php.string('undefined')
        : typeOf(quietOperand(path.get('argument'), state), state);
    },
    BinaryExpression(path, state) {
      const { operator } = path.node;
      if (operator === 'instanceof') return instanceOf(path, state);
      if (operator === 'in') return hasKey(path, state);
      if (!/^[=!]==?$/.test(operator)) return;
      const sides = [inner(child(path, 'left')), inner(child(path, 'right'))];
      const asked = sides.find(({ node }) => node.type === 'UnaryExpression' && node.operator === 'typeof');
      const type = asked && stringOf(sides.find((side) => side !== asked)!.node);
      if (!asked || type === undefined) return;
      const subject = child(asked, 'argument');
      const test = isAbsent(subject.node, state)
        ? php.boolean(type === 'undefined')
        : isOfType(type, subject, path.node, state);
      return test && (operator[0] === '!' ? negate(test) : test);
    },
  },
}));
