// Chooses the Maps and Sets that keep their entries in one PHP array: `counts.get(word)` is then
// `$counts->entries[$word] ?? null`. That takes keys that are all strings or all integers, since PHP turns '1' into 1, and
// a collection that nothing sees but the program's own calls of its methods.
import type { Node } from '@babel/types';
import type { Analysis } from '../analyze/analysis.ts';
import type { Site } from '../analyze/points-to/site.ts';
import * as Trait from '../analyze/points-to/traits.ts';
import { builtinNamed } from '../builtins/catalogue.ts';
import type { Builtin } from '../builtins/row.ts';
import { isCall, isMember } from '../syntax/nodes.ts';
import type { Explanation } from './explanation.ts';
import type { Value } from './value.ts';
import type { Values } from './values.ts';

export type TableKeys = 'string' | 'integer';

/** The kind of a key that can be used in a table as it is. */
export function tableKeyOf(key: Value): TableKeys | undefined {
  if (key.is('string')) return 'string';
  return key.isInteger ? 'integer' : undefined;
}

const isCollection = ({ kind, builtin, node }: Site) =>
  kind === 'builtin' && (builtin === 'Map' || builtin === 'Set') && node.type === 'NewExpression';

export class Tables {
  private readonly tables = new Map<Site, TableKeys>();
  private readonly reasons = new Map<Site, string>();

  /** @internal */
  constructor(
    private readonly analysis: Analysis,
    private readonly values: Values,
    isAllowed: boolean,
  ) {
    const collections = isAllowed ? analysis.flow.heap.sites.filter(isCollection) : [];
    if (collections.length === 0) return;
    const shrinking = this.receiversOf(({ name }) => name.endsWith('.delete'));
    const listed = this.receiversOf(({ result }) => result.kind === 'iterator');
    for (const { receiver } of analysis.flow.uses.walks) for (const site of this.sitesOf(receiver)) listed.add(site);
    // Finding the first key of a PHP array crosses all that were deleted before it.
    for (const site of collections) this.choose(site, shrinking.has(site) && listed.has(site));
  }

  /** The keys of the table that a `new Map` or `new Set` makes. Undefined if it makes none. */
  keysAt(site: Site | undefined): TableKeys | undefined {
    return site && this.tables.get(site);
  }

  /** The keys of a value that is always a table of one class and one kind of key. */
  keysOf(value: Value): TableKeys | undefined {
    const [first] = value.sites;
    const keys = value.is('object') && !value.has(Trait.UNKNOWN_OBJECT) ? this.keysAt(first) : undefined;
    return value.sites.every((site) => site.builtin === first.builtin && this.keysAt(site) === keys) ? keys : undefined;
  }

  /** The keys, or the values, that the tables among a value hold. A Set has only keys. */
  contentsOf({ sites }: Pick<Value, 'sites'>, part: 'keys' | 'values'): Value {
    const slotOf = ({ builtin, slots }: Site) => {
      if (builtin === 'Map') return slots?.get(part === 'keys' ? 'key' : 'value');
      return part === 'keys' ? slots?.get('value') : undefined;
    };
    return this.values.inAll(sites.map(slotOf));
  }

  /** @internal */
  explanations(): Explanation[] {
    return Array.from(this.reasons, ([{ node, builtin }, reason]) => ({
      at: node,
      code: 'GENERAL',
      message: `This ${builtin} does not keep its entries in one PHP array, because ${reason}.`,
    }));
  }

  private choose(site: Site, isListedWithGaps: boolean): void {
    const keys = tableKeyOf(this.contentsOf({ sites: [site] }, 'keys').without(Trait.ABSENT));
    const obstacles = {
      'PHP code, or code that the compiler does not follow, can get at it': site.isExposed,
      'it is shown or copied as a whole': site.isEnumerated,
      'it is used as an ordinary object': site.written.size > 0 || site.fields.has('constructor'),
      'its keys are not all strings or all integers': !keys,
      'it is both deleted from and listed': isListedWithGaps,
    };
    const reason = Object.entries(obstacles).find(([, holds]) => holds)?.[0];
    if (reason) this.reasons.set(site, reason);
    else this.tables.set(site, keys!);
  }

  private sitesOf(node: Node): readonly Site[] {
    return this.analysis.flow.cells.get(node)?.sites ?? [];
  }

  private receiversOf(test: (method: Builtin) => boolean): Set<Site> {
    const { flow } = this.analysis;
    const isWanted = (name: string) => /^(Map|Set)\./.test(name) && !!builtinNamed(name) && test(builtinNamed(name)!);
    const calls = [...flow.callGraph.calls.values()].filter(
      ({ node, builtins }) => isCall(node) && [...builtins].some(isWanted),
    );
    const callees = calls.map(({ node }) => flow.calleeOf(node)).filter((callee) => isMember(callee));
    return new Set(callees.flatMap(({ object }) => this.sitesOf(object)));
  }
}
