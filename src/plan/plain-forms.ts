/**
 * The plain forms that reach beyond one node, so that the plan must choose them for the whole program. It chooses one
 * only if a plugin lists it under `plainForms`, and so promises to write the PHP for it.
 */
export type PlainForm =
  /** An array is a PHP array, and not a `JsArray`. */
  | 'phpArray'
  /** A function takes the PHP array that it changes by reference. */
  | 'byReference'
  /** A member is read as a PHP property or method, and not through `Dynamic`. */
  | 'phpProperty'
  /** A function is a bare closure, and not a `JsFunction`. */
  | 'closure'
  /** A call is PHP's own, and does not go through the runtime. */
  | 'directCall'
  /** The default of a parameter stands in the signature. */
  | 'parameterDefault'
  /** An object literal is an instance of a small class. */
  | 'record'
  /** A Map or Set keeps its entries in a PHP array. */
  | 'arrayTable'
  /** A regular expression is a PCRE pattern, and its match a PHP list. */
  | 'pcrePattern'
  /** Arithmetic is PHP's own, so integers give an integer. */
  | 'bareOperator'
  /** `Math.floor` and its kin give an `int` wherever the range allows, and `Math.pow` is the operator. */
  | 'plainMath'
  /** JavaScript's `null` is PHP's. */
  | 'phpNull';

/** PHP changes an array in place only where the code names the property that holds it, or the function that takes it. */
const NEEDS: Partial<Record<PlainForm, PlainForm[]>> = {
  phpArray: ['phpProperty'],
  byReference: ['phpProperty', 'directCall', 'closure'],
  arrayTable: ['phpProperty'],
};

export function isAllowed(form: PlainForm, promised: Pick<ReadonlySet<PlainForm>, 'has'>): boolean {
  return [form, ...(NEEDS[form] ?? [])].every((each) => promised.has(each));
}
