// Native type hints. PHP checks them and JavaScript checks nothing, so a hint covers what is declared and all that
// arrives, and there is none where that is not known: `(n: number)` is `int $n` only if every call gives an integer.
import type { ClassInfo } from '../../analyze/declarations/class-info.ts';
import type { Site } from '../../analyze/points-to/site.ts';
import * as Trait from '../../analyze/points-to/traits.ts';
import type { StaticType, TypePart } from '../../check/static-type.ts';
import { runtimeClass } from '../../php/runtime-names.ts';
import { runtimeClassOf } from '../slots.ts';
import type { Context } from '../names/context.ts';
import type { Value, ValueKind } from '../value.ts';
import { foreignClassOf, ownClassOf } from './class-types.ts';

export type Position = 'parameter' | 'property' | 'result';

/** A class that a hint can name, and the objects that PHP lets through for it. */
interface ClassHint {
  name: string | undefined;
  admits(site: Site): boolean;
}

/** TypeScript lets nothing else pass for a class that has a private member. */
const isNominal = (info: ClassInfo) =>
  info.lineage.some(({ members }) => [...members.values()].some(({ access }) => access !== 'public'));

function classHint(part: TypePart, isFollowed: boolean, plan: Context): ClassHint {
  const info = ownClassOf(part, plan);
  if (info) {
    const name = isFollowed || isNominal(info) ? plan.names.classNameOf(info) : undefined;
    return { name, admits: (site) => !!site.info?.lineage.includes(info) };
  }
  const { symbol } = part;
  const isView = symbol?.origin === 'javascript' && isFollowed && /^Readonly(Map|Set)$/.test(symbol.name);
  const viewed = isView ? runtimeClassOf(symbol.name) : undefined;
  return {
    name: viewed ? runtimeClass(viewed) : foreignClassOf(part, plan),
    admits: ({ builtin }) => builtin === (viewed ?? symbol?.name),
  };
}

function objectHints(value: Value, parts: readonly TypePart[], plan: Context): string[] {
  const isFollowed = !value.has(Trait.UNKNOWN_OBJECT);
  if (!isFollowed && value.has(Trait.UNTRUSTED)) return ['object'];
  const classes = parts.filter(({ kind }) => kind === 'object').map((part) => classHint(part, isFollowed, plan));
  const objects = value.sites.filter(({ unknownTrait }) => unknownTrait === Trait.UNKNOWN_OBJECT);
  const isCovered =
    classes.length > 0 &&
    classes.every(({ name }) => name) &&
    objects.every((site) => classes.some(({ admits }) => admits(site)));
  return isCovered ? classes.map(({ name }) => name!) : ['object'];
}

/** PHP has no `callable` for a property. */
function functionHints(value: Value, position: Position, plan: Context): (string | undefined)[] {
  const isClosure = ({ unknownTrait, kind, node }: Site) =>
    unknownTrait !== Trait.UNKNOWN_FUNCTION ||
    (kind === 'function' && !plan.functions.isObject(node) && !node.type.startsWith('Class'));
  if (value.mayBe('function') && !value.has(Trait.UNKNOWN_FUNCTION) && value.sites.every(isClosure))
    return ['\\Closure'];
  return [position === 'property' ? undefined : 'callable'];
}

function arrayHints(value: Value): string[] {
  if (value.arrayForm === 'native') return ['array'];
  return [...(value.mayBeList ? ['array'] : []), runtimeClass(value.isQueue ? 'Queue' : 'JsArray')];
}

const numberHints = (value: Value) =>
  value.has(Trait.INT) && !value.has(Trait.FLOAT | Trait.INTEGER_NAN) ? ['int'] : ['int', 'float'];

/** Values that came through `any`, a cast or code that is not followed can be of any kind, whatever their type says. */
const isOfKnownKinds = (value: Value) => !value.has(Trait.UNTRACED);

export function hintOf(
  value: Value,
  declared: StaticType | undefined,
  position: Position,
  plan: Context,
): string | undefined {
  const parts = declared?.parts ?? [];
  if (plan.options.typeHint === false) return undefined;
  if (declared?.isAny || parts.some((part) => part.admitsPrimitives)) return 'mixed';
  if (!isOfKnownKinds(value)) return undefined;
  const byKind: [ValueKind, () => (string | undefined)[]][] = [
    ['object', () => objectHints(value, parts, plan)],
    ['function', () => functionHints(value, position, plan)],
    ['array', () => arrayHints(value)],
    ['bigint', () => [runtimeClass('BigInt')]],
    ['symbol', () => [runtimeClass('Symbol')]],
    ['string', () => ['string']],
    ['number', () => numberHints(value)],
    ['boolean', () => ['bool']],
  ];
  const isThere = (kind: ValueKind) => value.mayBe(kind) || parts.some((part) => part.kind === kind);
  const tagged = value.has(Trait.TAGGED_NULL) ? [runtimeClass('JsNull')] : [];
  const hint = unionHint([...byKind.flatMap(([kind, hints]) => (isThere(kind) ? hints() : [])), ...tagged]);
  return value.mayBeNull || declared?.isNullable ? nullable(hint) : hint;
}

/** PHP refuses a class beside `object`. */
function unionHint(hints: (string | undefined)[]): string | undefined {
  if (hints.length === 0 || hints.includes(undefined)) return undefined;
  return [...new Set(hints)].filter((hint) => !hints.includes('object') || !hint!.startsWith('\\')).join('|');
}

export function nullable(hint: string | undefined): string | undefined {
  if (!hint || hint === 'mixed' || /^\?|\|null$/.test(hint)) return hint;
  return hint.includes('|') ? `${hint}|null` : `?${hint}`;
}
