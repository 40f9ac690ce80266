// The form of each array. A `JsArray` is right for any; a PHP list is chosen where no other name sees a change:
//   const own = [0]; own.push(1);             → $own = [0];
//   const a = [1], b = a; b.push(2); log(a);  → $a = new JsArray([1]);
import type { Node } from '@babel/types';
import type { Analysis } from '../../analyze/analysis.ts';
import type { PlaceName } from '../../analyze/aliasing/places.ts';
import type { Site } from '../../analyze/points-to/site.ts';
import { HOLE, NEGATIVE, UNKNOWN_ARRAY } from '../../analyze/points-to/traits.ts';
import type { Variable } from '../../analyze/scopes/model.ts';
import { parametersOf, targetOf } from '../../syntax/nodes.ts';
import { lineOf, type Explanation, type Reason } from '../explanation.ts';
import type { PlainForm } from '../plain-forms.ts';
import { findChangedPlaces } from './changed-places.ts';
import { startsAsList, type ArrayForms, type SiteForm } from './forms.ts';
import { hasHoles } from './holes.ts';
import { RuntimeLists } from './runtime-lists.ts';
import { isMadeShared, Sharing } from './sharing.ts';

/** What an expression can be. A `Value` is such. */
interface Arrays {
  bits: number;
  sites: readonly Site[];
}

/**
 * How an array holds its holes: as nulls that nothing tells from `undefined`, as nulls that can be nothing else, or
 * as the holes of a `JsArray`.
 */
export type HoleForm = 'unseen' | 'null' | 'exact';

export class ArrayPlan implements ArrayForms {
  private solved?: Sharing;
  private lists?: RuntimeLists;
  private changed?: Set<PlaceName>;
  private isMixed?: boolean;
  private hasUnknownHoles?: boolean;
  private readonly forms = new Map<Site, SiteForm>();

  /** @internal */
  constructor(
    private readonly analysis: Analysis,
    private readonly allows: (form: PlainForm) => boolean,
    /** Whether the match of a regular expression is a plain list of its groups. */
    private readonly isPlainMatch: (site: Site) => boolean,
  ) {}

  formOf(site: Site): SiteForm {
    if (!this.forms.has(site)) this.forms.set(site, this.chooseForm(site));
    return this.forms.get(site)!;
  }

  get unknownForm(): 'native' | 'either' {
    const isOther = (site: Site) => site.kind === 'array' && site.hasEscaped && this.formOf(site) !== 'native';
    this.isMixed ??= this.sharesUnknown || this.analysis.flow.heap.sites.some(isOther);
    return this.isMixed ? 'either' : 'native';
  }

  /** Arrays whose origin is not known may be changed or compared, so what `JSON.parse` gives must be shared too. */
  get sharesUnknown(): boolean {
    return this.sharing.includesUnknown;
  }

  /** Whether the arrays of a site are made as PHP lists. If not, a new list has to be wrapped. */
  startsAsList(site: Site): boolean {
    return startsAsList(this.formOf(site));
  }

  /** Why the arrays of a site are not always PHP lists. */
  reasonFor(site: Site): Reason | undefined {
    const at = this.sharing.gaps.guarded.get(site);
    return this.sharing.reasonFor(site) ?? (at && { at, text: 'it may get a hole or a property that shows' });
  }

  /** Undefined for arrays that have no holes. */
  holeFormOf(site: Site | undefined): HoleForm | undefined {
    if (!site || !hasHoles(site)) return undefined;
    if (!this.sharing.holes.observed.has(site)) return 'unseen';
    return this.formOf(site) === 'native' ? 'null' : 'exact';
  }

  mayHaveHoles({ bits, sites }: Arrays): boolean {
    const { positions, heap } = this.analysis.flow;
    const isEscaped = (site: Site) => site.hasEscaped && hasHoles(site);
    if (sites.some(hasHoles)) return true;
    return (
      !!(bits & UNKNOWN_ARRAY) &&
      (this.hasUnknownHoles ??= !!(positions.unknown.bits & HOLE) || heap.sites.some(isEscaped))
    );
  }

  /** Whether a number that is no index, such as -1, can name a property of these arrays. */
  mayHaveLooseKeys({ bits, sites }: Arrays): boolean {
    const isUnknown =
      !!(bits & UNKNOWN_ARRAY) &&
      (this.analysis.flow.positions.unknown.bits & NEGATIVE || this.unknownForm !== 'native');
    return !!isUnknown || sites.some(({ hasLooseKeys }) => hasLooseKeys);
  }

  /** Whether a write to an item, or to `length`, is proven to leave no hole and to make no property. */
  leavesNoGap(member: Node): boolean {
    return !this.analysis.flow.positions.gaps.has(member);
  }

  /** Whether an expression whose keys are listed or shown can be a PHP list in which null is a hole. */
  listsNullHoles(node: Node): boolean {
    const { sites = [] } = this.analysis.flow.cells.get(node) ?? {};
    return sites.some((site) => this.holeFormOf(site) === 'null') && this.sharing.holes.listed.has(node);
  }

  /** Whether an expression is iterated, and can be a Map whose pairs must be shared. */
  givesSharedPairs(node: Node): boolean {
    return this.runtimeLists.givesSharedPairs(node);
  }

  /** Whether a call can give a new PHP list of unknown origin, which must be shared. */
  givesUnknownList(call: Node): boolean {
    return this.runtimeLists.givesUnknownList(call);
  }

  /** Whether a parameter is `&$name`. */
  isByReference(parameter: Variable): boolean {
    return this.sharing.aliasing.references.has(parameter);
  }

  /** Whether the argument of a call goes to a parameter that is `&$name`. */
  passesByReference(call: Node, index: number): boolean {
    const { bindings, flow } = this.analysis;
    return [...(flow.callGraph.calls.get(call)?.targets ?? [])].some(({ node }) => {
      const parameter = parametersOf(node)[index];
      return !!parameter && this.isByReference(bindings.resolved.get(targetOf(parameter))!);
    });
  }

  /** Whether a list that PHP code gives for a parameter must be put in another form when it arrives. */
  wrapsArgument(parameter: Node): boolean {
    const site = this.analysis.flow.heap.findSite(parameter, 'host0');
    return !!site && !this.startsAsList(site);
  }

  /** Whether a PHP list is changed in a variable, or in a property of this name. The name `*` is a computed one. */
  isChangedInPlace(place: Variable | string): boolean {
    return (this.changed ??= findChangedPlaces(this.analysis.flow, this.sharing.aliasing)).has(place);
  }

  /** @internal */
  explanations(): Explanation[] {
    // A preset that has not asked for a form has no shared arrays, and must not start the analysis.
    if (!this.solved) return [];
    const { bindings, flow } = this.analysis;
    const sites = flow.heap.sites.filter((site) => site.kind === 'array' && !isMadeShared(site));
    return sites.flatMap((site): Explanation[] => {
      const reason = this.reasonFor(site);
      if (!reason) return [];
      const because = `because ${reason.text} (${lineOf(reason.at, bindings.routineOf(reason.at).file.name)})`;
      if (!this.startsAsList(site))
        return [{ at: site.node, code: 'SHARED', message: `This array is a shared list, ${because}.` }];
      return [{ at: site.node, code: 'GENERAL', message: `This array can turn into a shared list, ${because}.` }];
    });
  }

  private chooseForm(site: Site): SiteForm {
    const { sharing } = this;
    if (site.role === 'match' && !site.hasEscaped && this.isPlainMatch(site)) return 'native';
    if (!isMadeShared(site) && !sharing.reasonFor(site)) return sharing.gaps.guarded.has(site) ? 'guarded' : 'native';
    if (sharing.locks.sites.has(site) || sharing.holes.observed.has(site)) return 'general';
    return sharing.queues.has(site) ? 'queue' : 'shared';
  }

  private get sharing(): Sharing {
    return (this.solved ??= new Sharing(this.analysis, this.allows));
  }

  private get runtimeLists(): RuntimeLists {
    return (this.lists ??= new RuntimeLists(
      this.analysis.flow,
      (site) => !this.startsAsList(site),
      this.sharesUnknown,
    ));
  }
}
