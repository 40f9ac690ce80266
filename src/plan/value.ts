// What an expression can be when the PHP runs. Every plugin decides by this.
import type { ClassInfo } from '../analyze/declarations/class-info.ts';
import * as Trait from '../analyze/points-to/traits.ts';
import type { Site } from '../analyze/points-to/site.ts';
import type { Range } from '../analyze/ranges/range.ts';
import { ALL_NATIVE, startsAsList, type ArrayForms, type SiteForm } from './arrays/forms.ts';

export type ValueKind =
  'undefined' | 'null' | 'boolean' | 'number' | 'string' | 'bigint' | 'symbol' | 'array' | 'function' | 'object';

/** A PHP array, a `JsArray`, or one that can be either. */
export type ArrayForm = 'native' | 'shared' | 'either';

const KIND_BITS: Record<ValueKind, number> = {
  undefined: Trait.UNDEFINED | Trait.ABSENT,
  null: Trait.NULL | Trait.TAGGED_NULL,
  boolean: Trait.BOOLEAN,
  number: Trait.NUMBER | Trait.INTEGER_NAN,
  string: Trait.STRING,
  bigint: Trait.BIGINT,
  symbol: Trait.SYMBOL,
  array: Trait.UNKNOWN_ARRAY,
  function: Trait.UNKNOWN_FUNCTION,
  object: Trait.UNKNOWN_OBJECT,
};
const ALL_KINDS = Object.values(KIND_BITS).reduce((all, bits) => all | bits);

const maskOf = (kinds: ValueKind[]) => kinds.reduce((mask, kind) => mask | KIND_BITS[kind], 0);

export interface RuntimeValue {
  /** It is always one of these. */
  is(...kinds: ValueKind[]): boolean;
  /** It can be one of these. */
  mayBe(...kinds: ValueKind[]): boolean;
  /** The same value where it is not PHP's `null`. It can still be `JsNull::Value`. */
  readonly present: RuntimeValue;
  /** It can be PHP's `null`, even if its type says otherwise, as that of an index out of range does. */
  readonly mayBeNull: boolean;
  /** It is always a PHP `int`. */
  readonly isInteger: boolean;
  /** The numbers that it can be. */
  readonly range: Range;
  /** Its strings have one byte for each character. */
  readonly isAscii: boolean;
  /** The form of its arrays. */
  readonly arrayForm: ArrayForm;
}

export class Value implements RuntimeValue {
  private readonly kinds: number;

  constructor(
    readonly bits: number,
    readonly sites: readonly Site[],
    /** The numbers that it can be. */
    readonly range: Range,
    private readonly forms: ArrayForms = ALL_NATIVE,
  ) {
    this.kinds = sites.reduce((all, site) => all | site.unknownTrait, bits) & ALL_KINDS;
  }

  is(...kinds: ValueKind[]): boolean {
    return this.kinds !== 0 && (this.kinds & ~maskOf(kinds)) === 0;
  }

  mayBe(...kinds: ValueKind[]): boolean {
    return (this.kinds & maskOf(kinds)) !== 0;
  }

  has(bits: number): boolean {
    return (this.bits & bits) !== 0;
  }

  without(bits: number): Value {
    return this.has(bits) ? new Value(this.bits & ~bits, this.sites, this.range, this.forms) : this;
  }

  get present(): Value {
    return this.without(Trait.NULLISH);
  }

  get mayBeNull(): boolean {
    return this.has(Trait.NULLISH);
  }

  get isInteger(): boolean {
    return this.is('number') && !this.has(Trait.FLOAT | Trait.INTEGER_NAN);
  }

  /** A PHP `int`, unless it comes from reading past the end of something. */
  get isIntegerIfValid(): boolean {
    return this.without(Trait.ABSENT).is('number') && !this.has(Trait.FLOAT);
  }

  get isAscii(): boolean {
    return !this.has(Trait.NON_ASCII | Trait.ASTRAL | Trait.LONE_SURROGATE);
  }

  get mayBeObject(): boolean {
    return this.mayBe('array', 'function', 'object');
  }

  get arrayForm(): ArrayForm {
    const forms = new Set<string>(this.siteForms);
    if (this.has(Trait.UNKNOWN_ARRAY)) forms.add(this.forms.unknownForm);
    const [only = 'native'] = forms;
    return forms.size <= 1 && (only === 'native' || only === 'shared') ? only : 'either';
  }

  /** It can be a PHP array, which is copied. */
  get mayBeList(): boolean {
    return this.has(Trait.UNKNOWN_ARRAY) || this.siteForms.some(startsAsList);
  }

  /** The same value, or a PHP list in the place of any of its arrays. */
  get orPhpList(): Value {
    const forms: ArrayForms = { formOf: (site) => this.forms.formOf(site), unknownForm: 'either' };
    return new Value(this.bits | Trait.UNKNOWN_ARRAY, this.sites, this.range, forms);
  }

  get isQueue(): boolean {
    return this.is('array') && !this.has(Trait.UNKNOWN_ARRAY) && this.siteForms.every((form) => form === 'queue');
  }

  private get siteForms(): SiteForm[] {
    return this.sites.filter(({ kind }) => kind === 'array').map((site) => this.forms.formOf(site));
  }

  /** The classes of its instances. */
  get classes(): ClassInfo[] {
    return this.sites.flatMap((site) => (site.kind === 'instance' ? [site.info!] : []));
  }

  /** What PHP's `null` stands for in it. One that PHP code gave for either kind counts as `null`. */
  get nullMeans(): 'undefined' | 'null' {
    return this.has(Trait.NULL) ? 'null' : 'undefined';
  }
}
