// What the catalogue says about one built-in. A row is a whitelist: the built-in does nothing to the program's values
// but what its row says.
//
//   pop: { changes: ['shrinks'], result: either(REMOVED, UNDEFINED) }
import type { Slot, Source } from './sources.ts';

/**
 * - `number`, `string`: JavaScript converts the argument, which runs an object's `valueOf` or `toString`.
 * - `pattern`, `scalar`: the same, unless it is a RegExp or a string; or a number, string, boolean or bigint.
 * - `function`, `bigint`, `symbol`: anything else throws a TypeError.
 * - `options`: the built-in reads the object in ways that the row does not spell out, so it escapes.
 * - `primitive`: the runtime takes any value, and converts it itself.
 * - `any`: it is taken as it is.
 */
export type ParameterKind =
  'number' | 'string' | 'pattern' | 'scalar' | 'function' | 'bigint' | 'symbol' | 'options' | 'primitive' | 'any';

/** With `?`, `undefined` means that it is left out. With `...`, it stands for all further arguments. */
export type Parameter = ParameterKind | `${ParameterKind}?` | `...${ParameterKind}`;

/** `reorders` moves items to other positions, and `overwrites` puts other values where there were some. */
export type Change = 'grows' | 'shrinks' | 'reorders' | 'overwrites';

export interface Callback {
  /** Which argument is called. */
  argument: number;
  /** `now` is before the built-in returns, any number of times. */
  when: 'now' | 'later';
  with: Source[];
  /** The built-in's own arguments from this one on are passed too. */
  passes?: number;
  /** Which argument is its `this`. */
  self?: number;
}

/** What must be proven of an operand for PHP's own function to be right. */
export type Condition =
  /** Nothing: it is converted as its parameter says. */
  | 'any'
  | 'number'
  | 'integer'
  /** An integer that is not negative. */
  | 'natural'
  | 'string'
  /** A string with no half of a surrogate pair. */
  | 'wellFormed'
  /** A string with no surrogates at all. */
  | 'basic'
  | 'ascii'
  /** A well-formed string literal that is not empty. */
  | 'literal'
  | 'asciiLiteral';

/** A function of PHP that gives the same as the built-in. */
export interface PlainFunction {
  name: string;
  receiver?: Condition;
  /** One for each argument: a call with more or fewer does not fit. */
  args?: Condition[];
  /** PHP takes the receiver after the arguments, and not before them. */
  isReceiverLast?: boolean;
  /** Further arguments: strings, and constants of PHP. */
  extra?: (string | { constant: string })[];
}

export interface Row {
  params?: Parameter[];
  /** A RegExp for its string is a TypeError. */
  refusesPatterns?: boolean;
  result: Source;
  /** What it does to the receiver. */
  changes?: Change[];
  /** What it puts in the receiver. */
  stores?: Partial<Record<Slot | 'items', Source>>;
  calls?: Callback[];
  /** The array, the receiver or an argument, that it goes through while the callbacks run. */
  walks?: 'receiver' | number;
  /** It passes over the holes of an array, or carries them into its result. Any other built-in reads `undefined` there. */
  mindsHoles?: boolean;
  /** Values besides its parameters that it turns into strings. */
  converts?: Source;
  /** Values that it reads to any depth, with their getters and `toJSON`. */
  serializes?: Source;
  /** Values that the console shows, to any depth. */
  logs?: Source;
  /** Objects whose own keys it tells. */
  enumerates?: Source;
  /** Values that it compares by identity. */
  compares?: [Source, Source];
  /** Numbers of which it shows whether they are 0 or -0. */
  showsSign?: Source;
  /** Values that the program can get back in ways that the row does not spell out. */
  escapes?: Source;
  /** Values of the program that it throws or rejects with. */
  throws?: Source;
  /**
   * Its general form, where that is not the method of the same name in its group's class. A `plugin` writes PHP of its
   * own, and `dynamic` is a call through `Dynamic`.
   */
  php?: `${string}::${string}` | 'plugin' | 'dynamic';
  /** Its plain forms. The first that fits is taken. */
  plain?: PlainFunction[];
}

export type Rows = Record<string, Row>;

/** `Str::slice($text, 1)`, `$map->get($key)` or `new Map()`; or no call of the runtime. */
export type GeneralForm =
  { form: 'static' | 'method' | 'new'; className: string; method: string } | { form: 'plugin' | 'dynamic' };

export interface Builtin extends Omit<Row, 'php'> {
  /** `Array.push`, `Math.max`, `parseInt` or `new Map`. */
  name: string;
  /** For a method, whose prototype has it. */
  receiver?: string;
  params: Parameter[];
  php: GeneralForm;
}

/** One row for several names. */
export const alike = (names: string, row: Row): Rows =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, row]));

/** The parameter that takes an argument. */
export function parameterAt({ params }: Builtin, index: number): { kind: ParameterKind; isOptional: boolean } {
  const parameter = params[index] ?? params.find((each) => each.startsWith('...')) ?? 'any';
  return { kind: parameter.replace(/\W+/, '') as ParameterKind, isOptional: parameter.endsWith('?') };
}

function generalForm({ php }: Row, form: 'static' | 'method' | 'new', className: string, method: string): GeneralForm {
  if (php === 'plugin' || php === 'dynamic') return { form: php };
  if (!php) return { form, className, method };
  const [otherClass, otherMethod] = php.split('::');
  return { form: 'static', className: otherClass, method: otherMethod };
}

const group = (rows: Rows, describe: (key: string, row: Row) => Pick<Builtin, 'name' | 'receiver' | 'php'>) =>
  Object.entries(rows).map(([key, row]): Builtin => ({ params: [], ...row, ...describe(key, row) }));

/** Functions such as `Math.max`, or with no owner such as `parseInt`. They are static methods of `className`. */
export const functions = (owner: string, className: string, rows: Rows): Builtin[] =>
  group(rows, (key, row) => ({
    name: owner ? `${owner}.${key}` : key,
    php: generalForm(row, 'static', className, key),
  }));

/** The methods of values that are no objects in PHP. They are static methods of `className`, and get the value first. */
export const staticMethods = (receiver: string, className: string, rows: Rows): Builtin[] =>
  group(rows, (key, row) => ({
    name: `${receiver}.${key}`,
    receiver,
    php: generalForm(row, 'static', className, key),
  }));

/** The methods of a class that the runtime has under the same name. */
export const methods = (receiver: string, rows: Rows): Builtin[] =>
  group(rows, (key, row) => ({ name: `${receiver}.${key}`, receiver, php: generalForm(row, 'method', receiver, key) }));

/** What `new` does with each of these classes. */
export const constructors = (rows: Rows): Builtin[] =>
  group(rows, (key, row) => ({ name: `new ${key}`, php: generalForm(row, 'new', key, '__construct') }));
