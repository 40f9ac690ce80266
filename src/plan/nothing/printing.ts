// The console and `JSON.stringify` look into objects. They take a stored PHP `null` for JavaScript's, except under the
// keys that they are told of: `Json::stringify($user, undefined: ['nickname'])`. That is enough unless one key has both.
import type { Flow } from '../../analyze/points-to/flow.ts';
import type { Cell } from '../../analyze/points-to/graph.ts';
import type { Site } from '../../analyze/points-to/site.ts';
import * as Trait from '../../analyze/points-to/traits.ts';

/** The items of arrays and collections, in the runtime's list of keys. `*` is any key. */
export const ITEMS = '[]';

/** The cells, by key, that hold some kind of nothing in a value or anywhere in it. */
export type Contents = Map<string, Cell[]>;

export interface Printed {
  contents: Contents;
  /** It can hold objects that are not followed. */
  hasUnknown: boolean;
  /** The objects that are followed, at any depth. */
  sites: Set<Site>;
}

export const mayHaveContents = ({ sites, bits }: Cell): boolean =>
  sites.length > 0 || (bits & Trait.UNKNOWN_REFERENCE) !== 0;

export class PrintedValues {
  private exposed?: Contents;

  constructor(private readonly flow: Flow) {}

  of(values: readonly Cell[]): Printed {
    const sites = new Set(values.flatMap((value) => value.sites));
    const bits = values.reduce((all, value) => all | value.bits, 0);
    const contents: Contents = new Map();
    const hasUnknown = ((collect(sites, contents) | bits) & (Trait.UNKNOWN_OBJECT | Trait.UNKNOWN_ARRAY)) !== 0;
    for (const [key, cells] of hasUnknown ? this.exposedContents : [])
      contents.set(key, [...(contents.get(key) ?? []), ...cells]);
    return { contents, hasUnknown, sites };
  }

  private get exposedContents(): Contents {
    if (this.exposed) return this.exposed;
    const { heap, boundary } = this.flow;
    this.exposed = new Map(Array.from(boundary.kept.entries(), ([key, cell]) => [key, [cell]]));
    collect(
      new Set(heap.sites.filter(({ isExposed, kind }) => isExposed && kind !== 'function' && kind !== 'class')),
      this.exposed,
    );
    return this.exposed;
  }
}

/** Adds to `sites` all that they hold, and gives the traits of all that it met. */
function collect(sites: Set<Site>, contents: Contents): number {
  let bits = 0;
  for (const site of sites) {
    for (const [key, cell] of partsOf(site)) {
      if (cell.bits & Trait.NULLISH && !contents.get(key)?.push(cell)) contents.set(key, [cell]);
      for (const held of cell.sites) sites.add(held);
      bits |= cell.bits;
    }
  }
  return bits;
}

function partsOf(site: Site): [key: string, cell: Cell][] {
  const isItem = (key: string) => site.kind === 'array' && /^\d+$/.test(key);
  const isOwn = (key: string) =>
    !key.startsWith('#') && (site.kind === 'object' || site.present.has(key) || site.written.has(key));
  return [
    ...[...site.fields]
      .filter(([key]) => isItem(key) || isOwn(key))
      .map(([key, cell]): [string, Cell] => [isItem(key) ? ITEMS : key, cell]),
    ...Array.from(site.slots?.values() ?? [], (cell): [string, Cell] => [ITEMS, cell]),
    ...(site.kind === 'array' ? [ITEMS, ...(site.hasLooseKeys ? ['*'] : [])] : ['*']).map((key): [string, Cell] => [
      key,
      site.anyKey,
    ]),
  ];
}
