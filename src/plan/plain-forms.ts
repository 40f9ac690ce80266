/**
 * The plain forms that reach beyond one node, so that the plan must choose them for the whole program. It chooses one
 * only if a plugin lists it under `plainForms`, and so promises to write the PHP for it.
 */
export type PlainForm =
  /** An array is a PHP array, and not a `JsArray`. */
  | 'phpArray'
  /** A function takes the PHP array that it changes by reference. */
  | 'byReference'
  /** An object literal is an instance of a small class. */
  | 'record'
  /** A Map or Set keeps its entries in a PHP array. */
  | 'arrayTable'
  /** A regular expression is a PCRE pattern, and its match a PHP list. */
  | 'pcrePattern'
  /** JavaScript's `null` is PHP's. */
  | 'phpNull';
