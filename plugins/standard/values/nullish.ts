// PHP has one `null` for JavaScript's two. Most values can only be one of them, which tells which is meant.
import {
  Trait,
  perProgram,
  php,
  runtimeCall,
  unwrap,
  type Cell,
  type Expression,
  type Node,
  type Operand,
  type Php,
  type Site,
  type State,
  type Value,
} from 'tusk-php/plugin';
import { bare, calleeName } from '../../shared/code/expressions.ts';

const UNDEFINED = Trait.UNDEFINED | Trait.ABSENT;

export function warnOfNullish(node: Node, what: string, state: State): void {
  state.warn(node, `This can be null or undefined, which are one value in PHP. ${what}`, {
    code: 'NULLISH',
    hint: 'Use only one of the two here, or treat both alike, as `== null` and `??` do.',
  });
}

/** What `null` is taken for where the two show differently. Data from outside has `null` more often. */
export function meaningOfNull(value: Value, node: Node | undefined, state: State): 'null' | 'undefined' {
  if (value.nullMeans !== 'either') return value.nullMeans;
  const meaning = value.has(Trait.UNTRACED) ? 'null' : 'undefined';
  if (node && !value.has(Trait.UNTRACED)) warnOfNullish(node, `It is taken for ${meaning}.`, state);
  return meaning;
}

/** A property that is never given `undefined` is that only where it is absent. */
export function isUndefinedOnlyIfAbsent(node: Node, state: State): boolean {
  if (node.type !== 'MemberExpression' || state.facts.scopes.resolved.has(node)) return false;
  const key = state.facts.keyOf(node);
  const holder = state.facts.valueOf(node.object);
  const unknown = key !== undefined && holder.has(Trait.UNKNOWN_OBJECT) ? state.plan.memberAccess.exposedWith(key) : [];
  return [...holder.sites, ...unknown].every((site) => {
    if (key !== undefined && (firstValueOf(site, key, state)?.bits ?? 0) & UNDEFINED) return false;
    const { bits } = key === undefined ? site.every : (site.fields.get(key) ?? site.anyKey);
    return (
      (site.kind !== 'instance' || !holder.sites.includes(site)) &&
      (!(bits & Trait.UNDEFINED) || bits & (Trait.UNTRACED | Trait.MISSING))
    );
  });
}

/** For a property that can be either: the same read, which gives `standIn` for JavaScript's `null`. */
export function withNullAs(operand: Operand, standIn: Expression, state: State): Operand {
  const { value, node } = operand;
  const read = bare(operand.code);
  if (value.nullMeans !== 'either' || !node || !isUndefinedOnlyIfAbsent(unwrap(node), state)) return operand;
  const name =
    read.kind !== 'propertylookup'
      ? undefined
      : read.offset.kind === 'identifier'
        ? php.string(read.offset.name)
        : read.offset.kind === 'encapsedpart'
          ? read.offset.expression
          : read.offset;
  const args =
    read.kind === 'call' && calleeName(read) === 'get' && read.arguments.length === 2
      ? read.arguments
      : read.kind === 'offsetlookup'
        ? [read.what, read.offset]
        : name && [(read as Php.PropertyLookup).what, name];
  if (!args) return operand;
  const bits =
    (value.bits & ~Trait.NULL) |
    (standIn.kind === 'string' ? Trait.ASCII : standIn.kind === 'number' ? Trait.COUNT : Trait.UNKNOWN_OBJECT);
  return {
    code: runtimeCall('Dynamic', 'getOr', ...(args as Expression[]), standIn),
    value: state.facts.valueWith(bits, value.sites),
    node,
  };
}

/** Of an unknown value, that is `null` if the program has any. An `undefined` that the types deny gives way to `null`. */
const nothingIn = ({ bits }: Cell) =>
  bits & Trait.UNTRACED ? bits & Trait.NULL || Trait.UNDEFINED : bits & Trait.NULL ? bits & ~Trait.ABSENT : bits;

/** What a literal gives a property, if that can be nothing. It says more than what unknown code may write later. */
function firstValueOf({ node }: Site, key: string, state: State): Cell | undefined {
  const properties = node.type === 'ObjectExpression' && node.properties.length < 100 ? node.properties : [];
  const property = properties.find((each) => each.type === 'ObjectProperty' && state.facts.keyOf(each) === key);
  const cell = property?.type === 'ObjectProperty' ? state.analysis.flow.cells.get(property.value) : undefined;
  return cell && cell.bits & Trait.NULLISH ? cell : undefined;
}

/** The kinds of nothing under each key of the sites and of all that they hold, and the bits of what is not followed. */
function meaningsIn(
  roots: readonly Site[],
  withItems: boolean,
  state: State,
): { meanings: Map<string, number>; others: number } {
  const meanings = new Map<string, number>();
  const sites = new Set<Site>(roots);
  let others = 0;
  const visit = (site: Site) => {
    const entries = [...site.fields].filter(([key]) =>
      site.kind === 'array'
        ? key === 'groups'
        : site.present.has(key) || site.written.has(key) || site.kind === 'object',
    );
    for (const cell of [...(site.kind === 'array' ? [site.every] : []), ...(site.slots?.values() ?? [])])
      entries.push(['[]', cell]);
    if (site.kind === 'object') entries.push(['*', site.anyKey]);
    for (const [key, cell] of entries) {
      const bits = nothingIn(cell.bits & Trait.UNTRACED ? (firstValueOf(site, key, state) ?? cell) : cell);
      if (key !== '[]' || withItems) meanings.set(key, (meanings.get(key) ?? 0) | (bits & Trait.NULLISH));
      others |= cell.bits & (Trait.UNKNOWN_OBJECT | Trait.UNKNOWN_ARRAY);
      for (const held of cell.sites) sites.add(held);
    }
  };
  for (const site of sites) visit(site);
  return { meanings, others };
}

const escapedMeanings = perProgram((state) => {
  const sites = state.analysis.flow.heap.sites.filter(
    ({ hasEscaped, kind }) => hasEscaped && kind !== 'function' && kind !== 'class',
  );
  return [...meaningsIn(sites, true, state).meanings].filter(([, bits]) => bits !== 0);
});

/** The properties, at any depth, in which `null` means `undefined`, as the runtime lists them. See `Console::inspect`. */
export function undefinedKeys(value: Value, node: Node, state: State, withItems: boolean): string[] {
  const { meanings, others: inside } = meaningsIn(value.sites, withItems, state);
  const others = inside | (value.bits & (Trait.UNKNOWN_OBJECT | Trait.UNKNOWN_ARRAY));
  for (const [key, bits] of others ? escapedMeanings(state) : [])
    if (key !== '[]' || withItems) meanings.set(key, (meanings.get(key) ?? 0) | bits);

  const keysWith = (bits: number) => [...meanings].filter(([, held]) => held & bits).map(([key]) => key);
  const [absent, present] = [keysWith(UNDEFINED), keysWith(Trait.NULL)];
  const hasNull =
    present.length > 0 || (others !== 0 && (state.analysis.flow.boundary.unknown.bits & Trait.NULL) !== 0);
  if (absent.length === 0) return [];
  const holes = meanings.get('[]') === Trait.HOLE ? ['<>'] : [];
  if (!hasNull) return [...(absent.includes('*') || absent.length > 3 ? ['*'] : absent.toSorted()), ...holes];
  const mixed = absent.find((key) => present.includes(key));
  if (mixed !== undefined)
    warnOfNullish(
      node,
      `In ${/^(\*|\[\])$/.test(mixed) ? 'its items' : `its property "${mixed}"`}, both show as null.`,
      state,
    );
  return [...absent.filter((key) => key !== '*' && !present.includes(key)).toSorted(), ...holes];
}
