// PHP code gives an array where TypeScript has an object, so a function that it calls makes the object first:
// `total(['price' => 2])` works for `total(line: Line)`.
import type { Node } from '@babel/types';
import { presentParts, type StaticType, type TypePart } from '../../check/static-type.ts';
import { defaultOf, parametersOf, targetOf } from '../../syntax/nodes.ts';
import type { Context } from './context.ts';
import { Callers } from './callers.ts';
import { holding, isDictionary, isShape } from './shapes.ts';

export type ArgumentConversion =
  /** An array with keys becomes an object, or each one in a list does. */
  | { readonly kind: 'object' | 'objects' }
  /** One of PHP's own functions is made to accept this many arguments, which it might refuse. */
  | { readonly kind: 'callback'; readonly argumentCount: number };

function typeAt(fn: Node, index: number, plan: Context): StaticType | undefined {
  const parameter = parametersOf(fn)[index];
  return parameter && parameter.type !== 'RestElement'
    ? plan.analysis.checked.types.get(targetOf(parameter))
    : undefined;
}

function objectsAt(method: Node, index: number, takesShapes: boolean, plan: Context): 'object' | 'objects' | undefined {
  const isPattern = targetOf(parametersOf(method)[index] ?? method).type === 'ObjectPattern';
  const isWanted = (part: TypePart) => isDictionary(part) || (takesShapes && isShape(part));
  const kind = isPattern && takesShapes ? 'object' : holding(typeAt(method, index, plan), isWanted);
  // A list passes for some dictionaries, and one that the program gives must stay a list.
  const given = plan.analysis.flow.callGraph.callables.get(method)?.parameters[index];
  return kind === 'object' && given?.sites.some((site) => site.kind === 'array') ? undefined : kind;
}

function callbackIn(type: StaticType | undefined): ArgumentConversion | undefined {
  const [only, ...others] = type ? presentParts(type) : [];
  return only?.signature && others.length === 0
    ? { kind: 'callback', argumentCount: only.signature.parameters.length }
    : undefined;
}

/** Only a package pays for taking an array for an object of a fixed shape, and one of PHP's functions for a callback. */
export function argumentConversionOf(
  fn: Node,
  index: number,
  callers: Callers,
  plan: Context,
): ArgumentConversion | undefined {
  const isCallback = callers.isCallback(fn);
  if (!isCallback && !callers.isExposed(fn)) return undefined;
  const isPackage = !!plan.options.composer;
  const callback = isPackage && !isCallback && callbackIn(typeAt(fn, index, plan));
  if (callback) return callback;
  const { methods } = plan.overrides.familyOf(fn);
  const [kind, ...others] = methods.map((method) => objectsAt(method, index, isCallback || isPackage, plan));
  return kind && others.every((other) => other === kind) ? { kind } : undefined;
}

/**
 * Without optimization PHP's `null` is always `undefined`. A package takes it for JavaScript's `null` where the type
 * allows only that.
 */
export function takesPhpNull(fn: Node, index: number, plan: Context): boolean {
  if (!plan.defaultBuild || defaultOf(parametersOf(fn)[index]) || !new Callers(plan).isExposed(fn)) return false;
  const kinds = typeAt(fn, index, plan)?.parts.map(({ kind }) => kind) ?? [];
  return kinds.includes('null') && !kinds.includes('undefined');
}

export function hintForPhpArgument(hint: string | undefined, conversion?: ArgumentConversion): string | undefined {
  const isWidened = conversion && conversion.kind !== 'callback' && hint && !/^mixed$|\barray\b/.test(hint);
  return isWidened ? `array|${hint.replace(/^\?(.*)/, '$1|null')}` : hint;
}

export function docForPhpArgument(doc: string | undefined, conversion?: ArgumentConversion): string | undefined {
  if (!doc || !conversion || conversion.kind === 'callback') return doc;
  return `${doc}|${conversion.kind === 'object' ? 'array<mixed>' : 'list<array<mixed>>'}`;
}
