/**
 * The checker's errors for TypeScript 0.8 spellings that `parseSource` leaves in place. None of them is a syntax
 * error to the checker, so none hides a type error, and none says anything about types.
 */
export const LEGACY_DIAGNOSTICS: ReadonlySet<number> = new Set([
  1015, // `function f(a? = 1)`
  1021, // an index signature with no type
  1029, // `static public x`
  1035, // `module 'x' {}` without `declare`
  1038, // `declare` inside `declare module`
  1046, // a `.d.ts` file without `declare`
  1047, // `...rest?: any[]`
  1095, // `set x(value): void`
  1100, // `var arguments`
  1102, // `delete v`
  1107, // `break label`, in a function, to a label that does not enclose it
  1116, // the same at the top level; `parseSource` has made sure that the label exists
  1210, // `var arguments` in a class
  1212, // `var package`, and other words that only strict mode reserves
  1213, // the same in a class
  1214, // the same in an ES module
  1215, // `var arguments` in an ES module
  1344, // a label before `var`
  1540, // `module A.B {}`
  2703, // `delete v`
]);
