// The catalogue of JavaScript's built-ins, which the analysis, the plan and the plugins all read. A built-in that is not
// here takes the safe meaning: its receiver and its arguments escape and may be changed, unknown code runs, and the
// result is anything.
import { arrays } from './arrays.ts';
import { async } from './async.ts';
import { binary } from './binary.ts';
import { collections } from './collections.ts';
import { dates } from './dates.ts';
import { ERRORS, PROTOTYPES, isJavaScriptGlobal, numberNamed } from './names.ts';
import { numbers } from './numbers.ts';
import { objects } from './objects.ts';
import { output } from './output.ts';
import { regexps } from './regexps.ts';
import type { Builtin, Change } from './row.ts';
import { strings } from './strings.ts';

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  [arrays, async, binary, collections, dates, numbers, objects, output, regexps, strings]
    .flat()
    .map((builtin) => [builtin.name, builtin]),
);

const isError = (name: string) => ERRORS.has(name) || name === 'AggregateError' || name === 'DOMException';

/** The method that the instances of a built-in class have under a key, if only by inheritance. */
export function methodOf(owner: string, key: string): Builtin | undefined {
  const method = BUILTINS.get(`${owner}.${key}`);
  if (method?.receiver) return method;
  if (owner === 'Object') return undefined;
  if (owner !== 'Error' && isError(owner)) return methodOf('Error', key);
  return PROTOTYPES.Object.has(key) ? methodOf('Object', key) : undefined;
}

/** A built-in that is called with no receiver: `parseInt`, `Math.max` or `new Map`. */
export function functionNamed(name: string): Builtin | undefined {
  const builtin = BUILTINS.get(name);
  return builtin?.receiver ? undefined : builtin;
}

/** Whether a global name is that of a function, known or not. `Math.PI.toFixed` and `Math.max.apply` are methods. */
export function namesFunction(name: string): boolean {
  const [owner, ...members] = name.split('.');
  const isMethod = members.length > 1 || (members.length === 1 && numberNamed(owner) !== undefined);
  return isJavaScriptGlobal(name) && (!isMethod || BUILTINS.has(name));
}

/** The row for a name that the analysis gives for a call, such as `Array.push`, `Map.valueOf` or `Math.max`. */
export function builtinNamed(name: string): Builtin | undefined {
  const [owner, key] = name.split('.');
  return BUILTINS.get(name) ?? (key === undefined ? undefined : methodOf(owner, key));
}

/** Whether a built-in calls an argument only before it returns, and does not keep it. */
export function callsBackAtOnce(name: string, argument: number): boolean {
  const builtin = builtinNamed(name);
  if (builtin?.result.kind === 'model' && builtin.result.name === 'replace') return argument === 1;
  return !!builtin?.calls?.some((callback) => callback.argument === argument && callback.when === 'now');
}

/** What the method of arrays with this key does to its array. It is empty for any other key. */
export const changesOfArrayMethod = (key: string): readonly Change[] => methodOf('Array', key)?.changes ?? [];

const GIVING_NULL = new Set(
  [...BUILTINS.values()]
    .filter(({ result }) => result.kind === 'either' && result.of.some(({ kind }) => kind === 'null'))
    .map(({ name }) => name.split('.').at(-1)),
);

/** Whether a method of this name can be a built-in that gives JavaScript's `null`, as `exec` does. */
export const givesNull = (key: string | undefined): boolean => key === undefined || GIVING_NULL.has(key);
