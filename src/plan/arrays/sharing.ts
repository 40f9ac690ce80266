// Which arrays are a `JsArray` from the start, and why: for something that a PHP list cannot do, or else because the
// aliasing domain cannot prove that copying it is harmless.
import type { Node } from '@babel/types';
import type { Analysis } from '../../analyze/analysis.ts';
import { Aliasing, type Sharing as Found } from '../../analyze/aliasing/aliasing.ts';
import type { Site } from '../../analyze/points-to/site.ts';
import type { Reason } from '../explanation.ts';
import type { PlainForm } from '../plain-forms.ts';
import { Gaps } from './gaps.ts';
import { Holes } from './holes.ts';
import { findLocks, type Locks } from './locks.ts';
import { findQueues } from './queues.ts';
import { canPassByReference } from './references.ts';

const CAUSES: Record<Found['cause'], string> = {
  compared: 'it is compared by identity',
  indirect: 'it is changed indirectly',
  replaced: 'its place may get another array before the change is made',
  aliased: 'it is changed while it is also held elsewhere',
  borrowed: 'it is changed while another name for it is in use',
  unknown: 'it is changed where its origin is not known',
  unlisted: 'it is changed, and used in a way that the compiler does not follow',
};

/** A match and the strings of a template have properties, so the runtime makes them shared. */
export const isMadeShared = ({ role, node }: Site): boolean =>
  role === 'match' || (role === 'array' && node.type === 'TemplateLiteral');

/** For a list that PHP code gives: 0 for the argument itself, 1 for its rows, and so on. */
export const depthOf = ({ role }: Site): number | undefined =>
  role.startsWith('host') ? Number(role.slice(4)) : undefined;

/** The runtime, or PHP code, makes these inside something else. They need no plugin to be PHP lists. */
const isInside = (site: Site) => site.role === 'pair' || site.role === 'inner' || !!depthOf(site);

export class Sharing {
  readonly holes: Holes;
  readonly gaps: Gaps;
  readonly locks: Locks;
  readonly queues: Map<Site, Node>;
  readonly aliasing: Aliasing;
  /** The parameters through which a list from PHP code is changed. The caller must get it back as the list that it was. */
  private readonly changedArguments: Set<Node>;

  constructor(
    private readonly analysis: Analysis,
    private readonly allows: (form: PlainForm) => boolean,
  ) {
    const { flow, arrayUses } = analysis;
    this.holes = new Holes(flow);
    this.gaps = new Gaps(flow, this.holes);
    this.locks = findLocks(analysis);
    this.queues = findQueues(analysis);
    const changed = arrayUses.changes.flatMap(({ places }) => places.flatMap(({ cell }) => cell.sites));
    this.changedArguments = new Set(changed.filter((site) => depthOf(site) === 0).map(({ node }) => node));
    const allowsReferences = allows('phpArray') && allows('byReference');
    this.aliasing = new Aliasing(arrayUses, {
      isShared: (site) => isMadeShared(site) || !!this.ownReason(site),
      canShare: (site) => !this.staysList(site),
      mayBeReference: (parameter, passed) => allowsReferences && canPassByReference(analysis, parameter, passed),
    });
  }

  /** Arrays whose origin is not known may be changed or compared. */
  get includesUnknown(): boolean {
    return !this.allows('phpArray') || this.locks.includesUnknown || !!this.aliasing.unknown;
  }

  reasonFor(site: Site): Reason | undefined {
    const found = this.aliasing.shared.get(site);
    if (found) return { at: found.at, text: CAUSES[found.cause] };
    // The rows of an argument are wrapped together with the list that they come in.
    const depth = depthOf(site);
    const rows = depth === undefined ? undefined : this.analysis.flow.heap.findSite(site.node, `host${depth + 1}`);
    return this.ownReason(site) ?? (rows && this.reasonFor(rows));
  }

  private staysList(site: Site): boolean {
    return !!depthOf(site) && this.changedArguments.has(site.node);
  }

  /** A reason that has nothing to do with aliasing. */
  private ownReason(site: Site): Reason | undefined {
    if (this.staysList(site)) return undefined;
    const uses: [Node | undefined, string][] = [
      [this.locks.sites.get(site), 'it may be frozen or sealed, and a PHP array cannot be'],
      [this.gaps.dynamic.get(site), 'it may be written under a key that is no index'],
      [this.queues.get(site), 'it is a queue, and taking the first item of a PHP array moves all the others'],
    ];
    const [at, text] = uses.find(([use]) => use) ?? [];
    if (at) return { at, text: text! };
    if (!this.allows('phpArray') && (!isInside(site) || site.hasEscaped))
      return { at: site.node, text: 'no plugin writes PHP arrays' };
    const named = [...site.written, ...site.present].find(
      (key) => !/^(\d+|length|\*)$/.test(key) && String(+key) !== key,
    );
    return named && !site.hasEscaped ? { at: site.node, text: `it has the property "${named}"` } : undefined;
  }
}
