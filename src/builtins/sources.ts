// The words in which a row says where a value comes from. `arrayOf(ITEMS)` is "a new array of the receiver's items",
// and `either(slot('value'), UNDEFINED)` is what `map.get(key)` gives.
//
// Aliasing follows from them: an argument or an item that ends up in a result, or in the receiver, has one more alias.

export interface NumberRange {
  kind: 'number';
  min: number;
  max: number;
  /** Unless it is NaN, it is whole and not -0, and the runtime gives it as an `int`. */
  isInteger: boolean;
  mayBeNaN: boolean;
}

/** The built-ins that no row can describe. The points-to analysis has a function of each name. */
export type ModelName =
  | 'assign'
  | 'bind'
  | 'call'
  | 'apply'
  | 'clone'
  | 'create'
  | 'describe'
  | 'reflect'
  | 'makeArray'
  | 'flat'
  | 'exec'
  | 'match'
  | 'matchAll'
  | 'replace'
  | 'split'
  | 'parseJson'
  | 'stringify'
  | 'makePromise'
  | 'resume';

type Atom =
  | 'undefined'
  | 'outOfRange'
  | 'null'
  | 'boolean'
  | 'bigint'
  | 'symbol'
  | 'ascii'
  | 'text'
  | 'anything'
  | 'thrown'
  | 'receiver'
  | 'returned'
  | 'computed';

type Derivation =
  | 'items'
  | 'removed'
  | 'iterated'
  | 'arrayLike'
  | 'keys'
  | 'values'
  | 'awaited'
  | 'characters'
  | 'textOf'
  | 'piece'
  | 'recoded'
  | 'holes'
  | 'present'
  | 'filled'
  | 'flattened'
  | 'shared'
  | 'like'
  | 'iterator'
  | 'dictionary';

/** The insides of a Map, Set, WeakRef or promise. */
export type Slot = 'key' | 'value';

export type Source =
  | { [Kind in Atom]: { kind: Kind } }[Atom]
  | { [Kind in Derivation]: { kind: Kind; of: Source } }[Derivation]
  | NumberRange
  | { kind: 'argument'; index: number }
  | { kind: 'arguments'; first: number; last: number }
  | { kind: 'either'; of: Source[] }
  | { kind: 'ifOmitted'; index: number; of: Source }
  | { kind: 'unlessFunction'; index: number; of: Source }
  | { kind: 'slot'; name: Slot }
  | { kind: 'property'; name: string; of: Source }
  | { kind: 'array'; of: Source; role: 'array' | 'group' | 'inner' }
  | { kind: 'pair'; of: [Source, Source] }
  | { kind: 'record'; fields: Record<string, Source> }
  | { kind: 'instance'; name: string; slots: Partial<Record<Slot, Source>> }
  | { kind: 'model'; name: ModelName };

const derived =
  (kind: Derivation) =>
  (of: Source): Source => ({ kind, of });

export const UNDEFINED: Source = { kind: 'undefined' };
/** The `undefined` of an array that has no item where the argument says, or none at all if there is no argument. */
export const OUT_OF_RANGE: Source = { kind: 'outOfRange' };
/** JavaScript's `null`. */
export const NULL: Source = { kind: 'null' };
export const BOOLEAN: Source = { kind: 'boolean' };
export const BIGINT: Source = { kind: 'bigint' };
export const SYMBOL: Source = { kind: 'symbol' };
export const ASCII: Source = { kind: 'ascii' };
/** A well-formed string of any characters. */
export const TEXT: Source = { kind: 'text' };
export const ANYTHING: Source = { kind: 'anything' };
/** Whatever the program throws or rejects with. */
export const THROWN: Source = { kind: 'thrown' };
/** The receiver itself. Under `new`, the object that is being made. */
export const RECEIVER: Source = { kind: 'receiver' };
/** What the callbacks return. */
export const RETURNED: Source = { kind: 'returned' };
/** It follows from the arguments by arithmetic, as `Math.floor(x)` does. The analysis of numbers knows how. */
export const COMPUTED: Source = { kind: 'computed' };

/** No array of PHP and no string of Node is longer than this. */
export const LONGEST = 2 ** 30;

export const integer = (min: number, max: number): NumberRange => ({
  kind: 'number',
  min,
  max,
  isInteger: true,
  mayBeNaN: false,
});
export const number = (min: number, max: number): NumberRange => ({ ...integer(min, max), isInteger: false });
export const orNaN = (range: NumberRange): NumberRange => ({ ...range, mayBeNaN: true });
export const NUMBER = orNaN(number(-Infinity, Infinity));
/** A length or an index. */
export const COUNT = integer(0, LONGEST);
/** An index, or -1. */
export const POSITION = integer(-1, LONGEST);

/** An argument, or `undefined` if it is left out. */
export const argument = (index: number): Source => ({ kind: 'argument', index });
/** Those of the arguments from `first` to `last` that are given. */
export const argumentsFrom = (first: number, last = Infinity): Source => ({ kind: 'arguments', first, last });
export const either = (...of: Source[]): Source => ({ kind: 'either', of });
/** Nothing at all, unless the argument may be left out. */
export const ifOmitted = (index: number, of: Source): Source => ({ kind: 'ifOmitted', index, of });
/** Nothing at all, unless the argument may be something other than a function. */
export const unlessFunction = (index: number, of: Source): Source => ({ kind: 'unlessFunction', index, of });

/** The items of the receiver, holes included. */
export const ITEMS: Source = { kind: 'items', of: RECEIVER };
/** Items that the receiver no longer holds, so that they gain no alias. */
export const REMOVED: Source = { kind: 'removed', of: RECEIVER };
/** What `for…of` gets from a value. */
export const iterated = derived('iterated');
/** That, or the items of an object that only has a `length`. */
export const arrayLike = derived('arrayLike');
export const keysOf = derived('keys');
export const valuesOf = derived('values');
export const awaited = derived('awaited');
export const slot = (name: Slot): Source => ({ kind: 'slot', name });
export const propertyOf = (of: Source, name: string): Source => ({ kind: 'property', name, of });

/** A string of whole characters of the receiver, and of ASCII. */
export const CHARACTERS: Source = { kind: 'characters', of: RECEIVER };
/** What a value is as a string. */
export const textOf = derived('textOf');
/** A cut of a string, which may go through a surrogate pair. */
export const pieceOf = derived('piece');
/** ASCII for ASCII, and any characters for others. */
export const recoded = derived('recoded');

/** Only the holes among some items. */
export const holesOf = derived('holes');
/** Items, without the holes. */
export const present = derived('present');
/** Items, with `undefined` for the holes. */
export const filled = derived('filled');
/** The items of the arrays among some values, and the other values as they are. */
export const flattened = derived('flattened');
/** Values that the built-in holds in several places at once. */
export const shared = derived('shared');
/** Another object of the same class. */
export const like = derived('like');

/** A new array. One that is not the result itself is a `group`, whose form can be chosen, or `inner`, a PHP list. */
export const arrayOf = (of: Source, role: 'array' | 'group' | 'inner' = 'array'): Source => ({
  kind: 'array',
  of,
  role,
});
export const pairOf = (first: Source, second: Source): Source => ({ kind: 'pair', of: [first, second] });
/** An iterator that reads the receiver lazily, and so holds on to it. */
export const iteratorOf = derived('iterator');
/** A new object with these values under keys that are not known. */
export const dictionaryOf = derived('dictionary');
/** A new object with just these properties. */
export const recordOf = (fields: Record<string, Source>): Source => ({ kind: 'record', fields });
export const instance = (name: string, slots: Partial<Record<Slot, Source>> = {}): Source => ({
  kind: 'instance',
  name,
  slots,
});
export const promiseOf = (value: Source): Source => instance('Promise', { value });
export const model = (name: ModelName): Source => ({ kind: 'model', name });
