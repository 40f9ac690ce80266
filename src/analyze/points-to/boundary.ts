// What happens to values that leave the analysis's sight: to PHP callers (exposed), or to parts of the program that
// it does not follow (escaped). The program reaches such an object by name only, so only those names are opened.
import type { Node } from '@babel/types';
import * as Trait from './traits.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import type { Site } from './site.ts';
import { inheritTrust } from './trust.ts';

/** Any key of a plain object. */
export const DICTIONARY_KEY = '*object';

/** An unknown value has these traits only if the program lets out a value that has them. */
export const SPREADING = Trait.LONE_SURROGATE | Trait.BIGINT;
/** The traits that are recorded for each name of a property. See `Sinks.kept`. */
const KEPT = Trait.NULL | Trait.UNDEFINED | Trait.MISSING | Trait.UNTRUSTED;
export const noSites = () => false;
export const withoutDistrust = (bits: number) => bits & ~Trait.UNTRUSTED;
export const withoutNull = (bits: number) => bits & ~Trait.NULL;

function untracedCell(flow: Flow, way: 'reads' | 'writes', key: string): Cell {
  const cells = flow.boundary.untraced[way];
  if (!cells.has(key)) cells.set(key, new Cell());
  return cells.get(key)!;
}

/** Notes that the program reads or writes `key` on an object that is not followed. */
export function untracedAccess(flow: Flow, way: 'reads' | 'writes', key: string): void {
  flow.graph.add(untracedCell(flow, way, key), Trait.UNTRACED);
}

/** Lets a value escape. If it is untrusted, so are the unknown arguments, or the unknown results, and no other value. */
export function escapeBy(flow: Flow, value: Cell, way?: 'arguments' | 'results'): void {
  flow.graph.flow(value, flow.boundary.escaped, withoutDistrust);
  if (way) inheritTrust(flow, value, flow.boundary[way]);
}

/** What a function gets in a call that is not followed. */
export function unknownArgument(flow: Flow): Cell {
  const { graph, boundary } = flow;
  return inheritTrust(flow, boundary.arguments, graph.flow(boundary.unknown, new Cell(), withoutDistrust));
}

/** Notes what an exposed object holds under a name, for the reads of that name on objects that are not followed. */
export function keepUnder(flow: Flow, key: string, value: Cell): void {
  flow.graph.flow(value, flow.boundary.kept.of(key), (bits) => bits & KEPT, noSites);
}

/** Lets a value that is kept under a name escape. Its `null` goes only to the reads that may be of that name. */
export function escapeUnder(flow: Flow, key: string, value: Cell): void {
  const { graph, boundary } = flow;
  graph.flow(value, boundary.escaped, withoutNull);
  keepUnder(flow, key, value);
  for (const any of ['*', DICTIONARY_KEY])
    graph.when(untracedCell(flow, 'reads', any), Trait.UNTRACED, () => graph.flow(value, boundary.escaped));
}

/** What reading a property of an object that is not followed gives, at `read` if the source spells that out. */
export function unknownUnder(flow: Flow, key: string | undefined, read?: Node): Cell {
  const { kept, keptReads, host, unknown } = flow.boundary;
  const result = flow.graph.union(host, flow.constant(Trait.UNDEFINED));
  for (const source of key === undefined ? [unknown] : [kept.of(key), kept.of('*')]) {
    const given = flow.graph.flow(source, new Cell(), (bits) => bits & ~Trait.MISSING);
    if (read) keptReads.set(given, read);
    flow.graph.flow(given, result);
  }
  return result;
}

/** Any value from PHP code. Once there is one, an unknown object can hold PHP's `null`. */
export function hostValue(flow: Flow): Cell {
  flow.graph.add(flow.boundary.host, Trait.NULL);
  return flow.boundary.host;
}

/** Runs `action` if the program reads or writes `key` on an object that is not followed, which may be of this site. */
export function onUntraced(flow: Flow, site: Site, way: 'reads' | 'writes', key: string, action: () => void): void {
  flow.graph.when(untracedCell(flow, way, key), Trait.UNTRACED, action);
  if (key !== '*' && !key.startsWith('#')) flow.graph.when(untracedCell(flow, way, '*'), Trait.UNTRACED, action);
  if (site.kind === 'object') flow.graph.when(untracedCell(flow, way, DICTIONARY_KEY), Trait.UNTRACED, action);
}
