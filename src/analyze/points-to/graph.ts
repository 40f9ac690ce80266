// Values flow along edges between cells until nothing changes: `a = b` is an edge from the cell of `b` to that of `a`.
// Facts only grow, so the order does not matter.
import { ALIASED, NUMBER, UNTRUSTED } from './traits.ts';
import type { Site } from './site.ts';

interface Edge {
  to: Cell;
  mapBits?: (bits: number) => number;
  admits?: (site: Site, bits: number) => boolean;
}

/** Everything that an expression, a variable or a field can hold. */
export class Cell {
  /** Its traits. See traits.ts. */
  bits = 0;
  sites: Site[] = NO_SITES;
  /** The bits that it was given outright or by an edge's `mapBits`, and not by its inputs. */
  introduced = 0;
  inputs?: Cell[];
  edges?: Edge[];
  bitWatchers?: ((bits: number) => void)[];
  siteWatchers?: ((site: Site) => void)[];
  /** The sites of a sink, as a set. Only a sink has it. */
  seen?: Set<Site>;
  /** The bits, and the number of sites, that its edges and watchers have been given so far. */
  sentBits = 0;
  sentSites = 0;
  isQueued = false;

  get isEmpty(): boolean {
    return (this.bits & ~(ALIASED | UNTRUSTED)) === 0 && this.sites.length === 0;
  }
}

const NO_SITES: Site[] = [];
/** Past this many sites a cell gives up following more, which keeps the analysis linear. */
const MOST_SITES = 64;

/** Most lists stay at one item, and `push` on an empty array makes room for seventeen. */
function appended<T>(list: T[] | undefined, item: T): T[] {
  list?.push(item);
  return list ?? [item];
}

export class Graph {
  private queue: Cell[] = [];
  /** Goes up each time that the graph is solved. */
  version = 0;
  /** Told of each site that a full cell turns away. */
  onOverflow: (site: Site) => void = () => {};

  cell(bits = 0): Cell {
    const cell = new Cell();
    cell.bits = cell.sentBits = cell.introduced = bits;
    return cell;
  }

  /** A new cell with just that site. */
  holding(site: Site): Cell {
    const cell = new Cell();
    this.addSite(cell, site);
    return cell;
  }

  add(cell: Cell, bits: number): void {
    cell.introduced |= bits;
    this.pass(cell, bits);
  }

  private pass(cell: Cell, bits: number): void {
    if ((cell.bits | bits) === cell.bits) return;
    cell.bits |= bits;
    this.enqueue(cell);
  }

  /** Makes a cell that any number of sites can flow into. It tells `watcher` of each, once. */
  sink(cell: Cell, watcher: (site: Site) => void): void {
    cell.sites = [];
    cell.seen = new Set();
    this.onSite(cell, watcher);
  }

  addSite(cell: Cell, site: Site): void {
    if (cell.seen) {
      if (cell.seen.size === cell.seen.add(site).size) return;
      cell.sites.push(site);
      this.enqueue(cell);
      return;
    }
    if (cell.sites.includes(site)) return;
    if (cell.sites.length >= MOST_SITES) {
      this.add(cell, site.unknownTrait);
      this.onOverflow(site);
      return;
    }
    if (cell.sites === NO_SITES) cell.sites = [site];
    else cell.sites.push(site);
    this.enqueue(cell);
  }

  /** Adds an edge, and gives `to`. `mapBits` changes the traits on the way, and `admits` says which sites pass. */
  flow(from: Cell, to: Cell, mapBits?: Edge['mapBits'], admits?: Edge['admits']): Cell {
    if (from === to) return to;
    const edge = { to, mapBits, admits };
    from.edges = appended(from.edges, edge);
    to.inputs = appended(to.inputs, from);
    this.send(from, edge, from.sentBits, 0, from.sentSites);
    return to;
  }

  union(...cells: Cell[]): Cell {
    const result = new Cell();
    for (const cell of cells) this.flow(cell, result);
    return result;
  }

  /** What `from` has of the kinds and sites that `mask` has. Of `from`'s other traits, those in `kept` pass. */
  intersect(from: Cell, mask: Cell, kept: number): Cell {
    const to = new Cell();
    const mapBits = (bits: number) =>
      bits & mask.sites.reduce((all, site) => all | site.unknownTrait, mask.bits | kept);
    const admits = (site: Site) => (mask.bits & site.unknownTrait) !== 0 || mask.sites.includes(site);
    const sendAgain = () => this.send(from, { to, mapBits, admits }, from.bits, 0, from.sites.length);
    this.onBits(mask, sendAgain);
    this.onSite(mask, sendAgain);
    return this.flow(from, to, mapBits, admits);
  }

  /** A cell of primitives that are computed from the bits of other cells. */
  derive(sources: Cell[], compute: (...cells: Cell[]) => number): Cell {
    const result = new Cell();
    const update = () => sources.every((source) => !source.isEmpty) && this.add(result, compute(...sources));
    for (const source of sources) {
      source.bitWatchers = appended(source.bitWatchers, update);
      source.siteWatchers = appended(source.siteWatchers, update);
    }
    update();
    return result;
  }

  /** Runs `watcher` for each site that the cell has or gets. */
  onSite(cell: Cell, watcher: (site: Site) => void): void {
    cell.siteWatchers = appended(cell.siteWatchers, watcher);
    for (let index = 0, sent = cell.sentSites; index < sent; index++) watcher(cell.sites[index]);
  }

  onBits(cell: Cell, watcher: (bits: number) => void): void {
    cell.bitWatchers = appended(cell.bitWatchers, watcher);
    if (cell.sentBits) watcher(cell.sentBits);
  }

  /** Runs `action` once, when the cell first has one of the bits. */
  when(cell: Cell, bits: number, action: () => void): void {
    let isDone = false;
    this.onBits(cell, (held) => {
      if (isDone || !(held & bits)) return;
      isDone = true;
      action();
    });
  }

  solve(): void {
    this.version++;
    while (this.queue.length > 0) {
      const batch = this.queue;
      this.queue = [];
      for (const cell of batch) this.propagate(cell);
    }
  }

  private enqueue(cell: Cell): void {
    if (cell.isQueued) return;
    cell.isQueued = true;
    this.queue.push(cell);
  }

  private propagate(cell: Cell): void {
    const bits = cell.bits === cell.sentBits ? 0 : cell.bits;
    const first = cell.sentSites;
    const last = cell.sites.length;
    // An edge or watcher that is added from here on is given the cell's contents as it is added.
    const edges = cell.edges?.length ?? 0;
    const bitWatchers = cell.bitWatchers?.length ?? 0;
    const siteWatchers = cell.siteWatchers?.length ?? 0;
    cell.isQueued = false;
    cell.sentBits = cell.bits;
    cell.sentSites = last;
    for (let index = 0; index < edges; index++) {
      // A filter can let a site through because of a bit that came later.
      this.send(cell, cell.edges![index], bits, bits && cell.edges![index].admits ? 0 : first, last);
    }
    for (let index = 0; bits && index < bitWatchers; index++) cell.bitWatchers![index](bits);
    for (let index = 0; index < siteWatchers; index++) {
      for (let position = first; position < last; position++) cell.siteWatchers![index](cell.sites[position]);
    }
  }

  private send(from: Cell, { to, mapBits, admits }: Edge, bits: number, first: number, last: number): void {
    const mapped = bits && mapBits ? mapBits(bits) : bits;
    // Numbers that the edge makes up have no range in `from`.
    to.introduced |= mapped & ~bits & NUMBER ? mapped : mapped & ~bits;
    this.pass(to, mapped);
    for (let index = first; index < last; index++) {
      if (!admits || admits(from.sites[index], from.bits)) this.addSite(to, from.sites[index]);
    }
  }
}
