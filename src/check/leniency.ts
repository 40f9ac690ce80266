// The checker's errors that Tusk does not report: those that it words itself, and under `loose` checking those for
// code that TypeScript 0.8 accepted.
import type { Diagnostic } from 'typescript/sync';
import { LEGACY_DIAGNOSTICS, legacyUseTest } from '../parse/index.ts';
import { isAboutNarrowedAny } from '../parse/legacy-uses.ts';
import type { SourceFile } from '../project/source-file.ts';
import type { CheckOptions } from './environment.ts';

/** Modules that cannot be found. Loading has reported them in its own words. */
const MISSING_MODULE = new Set([2307, 2591, 2792, 2882, 6053, 7016]);

/** What TypeScript 0.8 accepted. */
const ONCE_ALLOWED = new Set([
  1039, // an initial value in a `declare`
  1345, // the result of a `void` function as a condition
  2333, // `this` in the default of a constructor's parameter
  2353, // surplus keys in an object literal
  2359, // `instanceof` a module that holds an interface of its own name
  2367, // `1 == 2`
  2369, // a parameter property in a `declare`
  2371, // a default in a signature with no body
  2376, // `super()` after other statements
  2377, // no `super()` under a base that exists for the checker only
  2394, // an overload that the implementation does not cover
  2401, // `super()` inside a block
  2403, // `var` declared again with another type
  2417, // a static member that differs from the base's
  2433, // a module and a class of one name in different files
  2434, // a module before the class of its name
  2437, // `import B = A.B` where a class `A` is nearer than the module
  2447, // `a | b` on booleans
  2449, // a base class that is declared later
  2538, // a boolean or an object as an index
  2559, // a value with none of the members of a type whose members are all optional
  2561, // a surplus key that resembles a known one
  2678, // a `case` that the checker has ruled out
  2695, // a comma after an expression that does nothing
  2709, // a module that holds a type of its own name, used as a type
  2729, // a property that is used before its initializer
  2839, // `[1] == [1]`, which PHP compares by value
  2872, // a condition that is always true in JavaScript, such as an array
  2873, // one that is always false
  17009, // `this` before `super()`
]);

const PRIMITIVE = /'(string|number|boolean)'/;
/** `typeof` gave any string. */
const TYPEOF_RESULT =
  /type '("[^']*"|string)' is not assignable to (parameter of )?type '"bigint" \| "boolean" \| "function"/i;
/** A function is a `Closure` in PHP. */
const FUNCTION_FOR_CLOSURE = /^(Argument of t|T)ype '\(.*\) => .*' is .* type 'Closure'/;
/** Any number passed for an enum. */
const NUMBER_FOR_TYPE =
  /^(?:Argument of t|T)ype '-?[\d.]+' is not assignable to (?:parameter of )?type '(?:[\w$]+\.)*([\w$]+)'/;

/** By code: the messages that follow from narrowing, which came later, or from PHP 8's stricter signatures. */
const ONCE_ALLOWED_IF: Record<number, (message: string) => boolean> = {
  2339: (message) => message.includes("on type 'never'"),
  2352: (message) => !PRIMITIVE.test(message.split('\n')[0]),
  2322: (message) => TYPEOF_RESULT.test(message),
  2345: (message) => wasMixed(message) || TYPEOF_RESULT.test(message) || FUNCTION_FOR_CLOSURE.test(message),
  2739: (message) => FUNCTION_FOR_CLOSURE.test(message),
  2769: wasMixed,
  2689: (message) => /'(Pct\.)?(CompileTimeOnly|Ambient|OldStyleNamespace|Indexable)'/.test(message),
};

/** PHP 5 declared these parameters `mixed`, and PHP 8 still takes a number for the one and may count the other. */
function wasMixed(message: string): boolean {
  const [, given, wanted] =
    /.*Argument of type '(.*?)' is not assignable to parameter of type '(.*?)'/s.exec(message) ?? [];
  const other = /any\[\]|PhpArray/.test(wanted) ? /\b(string|Countable)\b/.exec(wanted)?.[1] : undefined;
  return other === 'string' ? given === 'number' : !!other && !PRIMITIVE.test(`'${given}'`);
}

function textOf({ text, messageChain }: Diagnostic): string {
  return [text, ...(messageChain ?? []).map(textOf)].join('\n');
}

export function errorFilter(
  files: SourceFile[],
  checking: CheckOptions['checking'],
): (error: Diagnostic, file: SourceFile) => boolean {
  const isLegacyUse = legacyUseTest(files.map(({ ast }) => ast));
  const isEnum = (name: string | undefined) =>
    !!name && files.some(({ text }) => text.match(/(?<=\benum\s+)[\w$]+/g)?.includes(name));
  const wasAllowed = (error: Diagnostic) =>
    ONCE_ALLOWED.has(error.code) ||
    isEnum(NUMBER_FOR_TYPE.exec(error.text)?.[1]) ||
    ONCE_ALLOWED_IF[error.code]?.(textOf(error));
  return (error, file) =>
    !MISSING_MODULE.has(error.code) &&
    !LEGACY_DIAGNOSTICS.has(error.code) &&
    !(checking === 'loose' && (wasAllowed(error) || isAboutNarrowedAny(file.ast, error.code, error.pos))) &&
    !isLegacyUse(file.ast, error.code, error.pos);
}
