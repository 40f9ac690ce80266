// Questions about operands and keys that several plain forms depend on.
import {
  Trait,
  isMember,
  isUndefined,
  operandOf,
  php,
  runtimeClass,
  type Expression,
  unwrap,
  type Node,
  type Nothing,
  type Operand,
  type Path,
  type Php,
  type State,
  type Value,
} from 'tusk-php/plugin';
import { orNull } from './expressions.ts';

/** Whether PHP finds the value true exactly when JavaScript does. They differ on "0", NaN, the empty array and 0n. */
export function hasPhpTruth({ value }: Operand): boolean {
  return (
    !value.mayBe('string', 'bigint') &&
    !value.range.hasNaN &&
    !value.has(Trait.TAGGED_NULL) &&
    (!value.mayBe('array') || value.arrayForm === 'shared')
  );
}

/** PHP counts a negative offset from the end. */
export const isOffset = ({ value }: Operand): boolean => value.isInteger && !value.has(Trait.NEGATIVE);

/** Objects with named keys only. PHP's `...` renumbers keys that are integers. */
export function isRecord(value: Value): boolean {
  const isPlain = value.sites.every(
    (site) =>
      site.kind === 'object' &&
      !site.accessors &&
      site.anyKey.isEmpty &&
      ![...site.fields.keys()].some((key) => /^-?\d|^@@/.test(key)),
  );
  return isPlain && value.present.is('object') && !value.has(Trait.UNKNOWN_OBJECT);
}

/** The PHP name of the property that `writtenKey` calls `key`. */
export function keyLiteral(key: string): Php.StringLiteral {
  return key.startsWith('@@') ? php.bytes(Buffer.from(`\xff${key.slice(2)}`, 'latin1')) : php.string(key);
}

export function nothingIn(node: Node, state: State): Nothing | undefined {
  if (unwrap(node).type === 'NullLiteral') return 'null';
  return isUndefined(node, state) ? 'undefined' : undefined;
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

export const taggedNull = (): Expression => php.classConstant(runtimeClass('JsNull'), 'Value');

export const isEquality = (operator: string): boolean => /^[=!]==?$/.test(operator);

/** It is false only where it is nothing. */
export const isTruthyIfPresent = ({ value }: Operand): boolean =>
  value.present.is('array', 'object', 'function', 'symbol');

/** The value where it is neither `null` nor `undefined`, in any form. */
export const something = (value: Value): Value => value.present.without(Trait.TAGGED_NULL);
