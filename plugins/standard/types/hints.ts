// Native type hints. Typing is structural and types can lie, so a hint covers what is declared and all that arrives.
import {
  Trait,
  runtimeClass,
  runtimeClassOf,
  type ClassInfo,
  type Site,
  type State,
  type StaticType,
  type TypePart,
  type Value,
} from 'tusk-php/plugin';
import { needsFunctionObject } from '../functions/this.ts';
import { homesOf } from '../modules/homes.ts';
import { ambientName, libraryClass } from '../modules/host-names.ts';

export type Position = 'parameter' | 'property' | 'result';

export function classOfPart({ symbol }: TypePart, state: State): ClassInfo | undefined {
  return symbol?.kind === 'class' && symbol.declaredName ? state.facts.classes.classOf(symbol.declaredName) : undefined;
}

/** The PHP class of a type that is not the program's own. */
export function foreignClassOf({ symbol }: TypePart, state: State): string | undefined {
  if (symbol?.origin === 'php') return libraryClass(symbol.qualifiedName);
  if (symbol?.origin === 'javascript')
    return runtimeClassOf(symbol.name) === symbol.name && !symbol.name.endsWith('Error')
      ? runtimeClass(symbol.name)
      : undefined;
  const variable =
    symbol?.kind === 'class' && symbol.declaredName ? state.facts.scopes.resolved.get(symbol.declaredName) : undefined;
  return variable?.isAmbient ? ambientName(variable, state) : undefined;
}

/** TypeScript lets nothing else pass for a class that has a private member. */
const isNominal = (info: ClassInfo) =>
  info.lineage.some(({ members }) => [...members.values()].some(({ access }) => access !== 'public'));

function objectHints(value: Value, parts: TypePart[], state: State): string[] {
  const objects = value.sites.filter(({ unknownTrait }) => unknownTrait === Trait.UNKNOWN_OBJECT);
  const classes = parts
    .filter(({ kind }) => kind === 'object')
    .map((part) => {
      const info = classOfPart(part, state);
      const builtin =
        part.symbol?.origin === 'javascript' &&
        !value.has(Trait.UNKNOWN_OBJECT) &&
        /^Readonly(Map|Set)$/.test(part.symbol.name)
          ? runtimeClassOf(part.symbol.name)
          : undefined;
      const name = info
        ? homesOf(state).classNameOf(info)
        : builtin
          ? runtimeClass(builtin)
          : foreignClassOf(part, state);
      const holds = (site: Site) =>
        info ? !!site.info?.lineage.includes(info) : site.builtin === (builtin ?? part.symbol?.name);
      return { name: info && value.has(Trait.UNKNOWN_OBJECT) && !isNominal(info) ? undefined : name, holds };
    });
  if (classes.length === 0) return value.mayBe('object') ? ['object'] : [];
  const isCovered =
    classes.every(({ name }) => name) && objects.every((site) => classes.some(({ holds }) => holds(site)));
  return isCovered ? classes.map(({ name }) => name!) : ['object'];
}

function functionHint(value: Value, position: Position, state: State): string {
  const isClosure = (site: Site) =>
    site.unknownTrait !== Trait.UNKNOWN_FUNCTION ||
    (site.kind === 'function' && !needsFunctionObject(site.node, state) && !site.node.type.startsWith('Class'));
  if (value.mayBe('function') && !value.has(Trait.UNKNOWN_FUNCTION) && value.sites.every(isClosure)) return '\\Closure';
  return position === 'property' ? '' : 'callable';
}

export function hintOf(
  value: Value,
  declared: StaticType | undefined,
  position: Position,
  state: State,
): string | undefined {
  const parts = [...(declared?.parts ?? [])];
  if (state.options.typeHint === false) return undefined;
  if (declared?.isAny || parts.some((part) => part.admitsPrimitives)) return 'mixed';
  if (value.has(Trait.UNTRACED)) return undefined;
  const has = (...kinds: ('string' | 'boolean' | 'number' | 'array' | 'function' | 'bigint' | 'symbol')[]) =>
    value.mayBe(...kinds) || parts.some(({ kind }) => kinds.includes(kind as 'string'));
  const arrays =
    value.arrayForm === 'native'
      ? ['array']
      : [...(value.mayBeList ? ['array'] : []), runtimeClass(value.isQueue ? 'Queue' : 'JsArray')];
  const hints = new Set([
    ...objectHints(value, parts, state),
    ...(has('function') ? [functionHint(value, position, state)] : []),
    ...(has('array') ? arrays : []),
    ...(has('bigint') ? [runtimeClass('BigInt')] : []),
    ...(has('symbol') ? [runtimeClass('Symbol')] : []),
    ...(has('string') ? ['string'] : []),
    ...(has('number')
      ? ['int', ...(value.has(Trait.FLOAT | Trait.INTEGER_NAN) || !value.has(Trait.INT) ? ['float'] : [])]
      : []),
    ...(has('boolean') ? ['bool'] : []),
  ]);
  if (hints.has('') || hints.size === 0) return undefined;
  const names = [...hints].filter((hint) => !hints.has('object') || !hint.startsWith('\\'));
  return value.mayBeNull || declared?.isNullable ? nullable(names.join('|')) : names.join('|');
}

export function nullable(hint: string | undefined): string | undefined {
  if (!hint || hint === 'mixed' || /^\?|\|null$/.test(hint)) return hint;
  return hint.includes('|') ? `${hint}|null` : `?${hint}`;
}
