// What a value can be, one bit for each possibility. Arrays, objects and functions that the analysis follows are
// sites instead; the `UNKNOWN_` bits stand for those that it does not follow.
import type { StaticType, TypePart } from '../../check/static-type.ts';

export const UNDEFINED = 1 << 0;
export const NULL = 1 << 1;
/** An `undefined` that the types do not admit to: an index out of range, a missing key, a wrong `!`. */
export const MISSING = 1 << 2;
/** A `null` that is `JsNull::Value` in PHP. Only the plan gives a value this trait, in the place of `NULL`. */
export const TAGGED_NULL = 1 << 3;
export const BOOLEAN = 1 << 4;
/** A PHP `int`. */
export const INT = 1 << 5;
/** A PHP `float`, which may be whole. */
export const FLOAT = 1 << 6;
export const NEGATIVE = 1 << 7;
export const ZERO = 1 << 8;
export const NON_FINITE = 1 << 9;
/** The NaN that integer arithmetic makes of a `MISSING`, or of a remainder by zero. */
export const INTEGER_NAN = 1 << 10;
export const ASCII = 1 << 11;
export const NON_ASCII = 1 << 12;
export const ASTRAL = 1 << 13;
/** A string with half of a surrogate pair. */
export const LONE_SURROGATE = 1 << 14;
export const BIGINT = 1 << 15;
export const SYMBOL = 1 << 16;
export const UNKNOWN_ARRAY = 1 << 17;
export const UNKNOWN_OBJECT = 1 << 18;
export const UNKNOWN_FUNCTION = 1 << 19;
/** Nothing is known, so the static type is all there is to go by. */
export const UNTRACED = 1 << 20;
/** It has come through `any`, a cast or unchecked code, so types say nothing about it. See trust.ts. */
export const UNTRUSTED = 1 << 21;
/** An array that something else refers to as well. */
export const ALIASED = 1 << 22;
/** An item that an array does not have, as in `new Array(3)`. */
export const HOLE = 1 << 23;

export const ABSENT = MISSING | HOLE;
export const NULLISH = UNDEFINED | NULL | ABSENT;
export const NUMBER = INT | FLOAT;
export const WHOLE = INT | NEGATIVE | ZERO;
export const COUNT = INT | ZERO;
export const FINITE = WHOLE | FLOAT;
export const ANY_NUMBER = FINITE | NON_FINITE;
export const NUMBER_BITS = ANY_NUMBER | INTEGER_NAN;
export const ANY_STRING = ASCII | NON_ASCII | ASTRAL;
export const STRING = ANY_STRING | LONE_SURROGATE;
export const UNKNOWN_REFERENCE = UNKNOWN_ARRAY | UNKNOWN_OBJECT | UNKNOWN_FUNCTION;
export const PRIMITIVE = BOOLEAN | NUMBER | STRING | BIGINT | SYMBOL;
export const ANYTHING = UNTRACED | UNDEFINED | BOOLEAN | ANY_NUMBER | ANY_STRING | SYMBOL | UNKNOWN_REFERENCE;
/** Every trait that a value can have. */
export const ANY_MEMBER = ANYTHING | NULLISH | NUMBER_BITS | STRING | BIGINT | UNTRUSTED;

export function bitsOfNumber(value: number): number {
  const isInt = Number.isSafeInteger(value) && !Object.is(value, -0);
  return (
    (isInt ? INT : FLOAT) |
    (value < 0 || Object.is(value, -0) ? NEGATIVE : 0) |
    (value === 0 ? ZERO : 0) |
    (Number.isFinite(value) ? 0 : NON_FINITE)
  );
}

export function bitsOfString(text: string): number {
  if (!/[\u0080-\uffff]/.test(text)) return ASCII;
  return ASCII | NON_ASCII | (/[\ud800-\udfff]/.test(text) ? ASTRAL : 0) | (/\p{Cs}/u.test(text) ? LONE_SURROGATE : 0);
}

/** The bits of a piece of such a string. */
export function pieceOf(bits: number): number {
  return (bits & STRING) | ASCII | (bits & ASTRAL ? LONE_SURROGATE : 0);
}

export interface TypeBits {
  /** What a value of the type is taken to be when nothing else is known. */
  typical: number;
  /** What a value of the type can be. */
  admitted: number;
}

const known = new WeakMap<StaticType, TypeBits>();

export function bitsOfType(type: StaticType): TypeBits {
  let bits = known.get(type);
  if (!bits) {
    bits = { typical: 0, admitted: ABSENT | UNTRUSTED };
    for (const part of type.parts) {
      bits.typical |= typicalOf(part);
      bits.admitted |= admittedBy(part);
    }
    known.set(type, bits);
  }
  return bits;
}

function typicalOf({ kind, literal, admitsArrays, admitsPrimitives }: TypePart): number {
  switch (kind) {
    case 'any':
      return ANYTHING;
    case 'number':
      return typeof literal === 'number' ? bitsOfNumber(literal) : ANY_NUMBER;
    case 'string':
      return typeof literal === 'string' ? bitsOfString(literal) : ANY_STRING;
    case 'object':
      return UNKNOWN_OBJECT | (admitsArrays ? UNKNOWN_ARRAY : 0) | (admitsPrimitives ? ANYTHING & ~UNDEFINED : 0);
    default:
      return {
        undefined: UNDEFINED,
        null: NULL,
        boolean: BOOLEAN,
        bigint: BIGINT,
        symbol: SYMBOL,
        array: UNKNOWN_ARRAY,
        function: UNKNOWN_FUNCTION,
      }[kind];
  }
}

function admittedBy(part: TypePart): number {
  if (part.kind === 'any') return -1;
  if (part.kind === 'number') return NUMBER_BITS;
  if (part.kind === 'string') return STRING;
  const typical = typicalOf(part);
  const wider = (typical & UNKNOWN_ARRAY ? ALIASED : 0) | (part.admitsPrimitives ? LONE_SURROGATE | BIGINT : 0);
  return typical | wider;
}
