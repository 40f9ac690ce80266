// The form of each array. A `JsArray` is right for any; a PHP list is chosen where no other name sees a change:
//   const own = [0]; own.push(1);             → $own = [0];
//   const a = [1], b = a; b.push(2); log(a);  → $a = new JsArray([1]);
import type { Node } from '@babel/types';
import type { Analysis } from '../../analyze/analysis.ts';
import { fixedFormOf, Ownership } from '../../analyze/arrays/ownership.ts';
import type { Site } from '../../analyze/points-to/graph.ts';
import type { Variable } from '../../analyze/scopes/model.ts';
import { parametersOf, targetOf } from '../../syntax/nodes.ts';
import { lineOf, type Explanation, type Reason } from '../explanation.ts';
import type { PlainForm } from '../plain-forms.ts';
import type { ArrayForms, SiteForm } from './forms.ts';

export class ArrayPlan implements ArrayForms {
  /** @internal The matches of regular expressions that are plain lists of their groups. */
  readonly plainMatches = new Set<Site>();
  private solved?: Ownership;
  private isMixed?: boolean;

  /** @internal */
  constructor(
    private readonly analysis: Analysis,
    private readonly allows: (form: PlainForm) => boolean,
  ) {}

  formOf(site: Site): SiteForm {
    const fixed = this.plainMatches.has(site) ? 'native' : fixedFormOf(site);
    if (fixed) return fixed;
    if (this.ownership.queues.has(site)) return 'queue';
    return this.reasonFor(site) ? 'shared' : 'native';
  }

  get unknownForm(): 'native' | 'either' {
    this.isMixed ??=
      this.sharesUnknown ||
      this.analysis.flow.heap.sites.some(
        (site) => site.kind === 'array' && site.hasEscaped && this.formOf(site) !== 'native',
      );
    return this.isMixed ? 'either' : 'native';
  }

  /** Arrays whose origin is not known may be changed or compared, so what `JSON.parse` gives must be shared too. */
  get sharesUnknown(): boolean {
    return !!this.ownership.others || !this.allows('phpArray');
  }

  /** Why the arrays of a site are not PHP lists. */
  reasonFor(site: Site): Reason | undefined {
    const found = this.ownership.sharing.get(site);
    if (found) return { at: found.at, text: found.reason };
    return this.allows('phpArray') ? undefined : { at: site.node, text: 'no plugin writes PHP arrays' };
  }

  /** Whether a parameter is `&$name`. */
  isByReference(parameter: Variable): boolean {
    return this.ownership.references.has(parameter);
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
    return !!site && this.formOf(site) !== 'native';
  }

  /** Whether a PHP list is changed in a variable, or in a property of this name. The name `*` is a computed one. */
  isChangedInPlace(place: Variable | string): boolean {
    return this.ownership.changed.has(place);
  }

  /** @internal */
  explanations(): Explanation[] {
    const { bindings, flow } = this.analysis;
    const sites = this.solved ? flow.heap.sites.filter((site) => site.kind === 'array' && !fixedFormOf(site)) : [];
    return sites.flatMap((site) => {
      const reason = this.reasonFor(site);
      if (!reason) return [];
      const line = lineOf(reason.at, bindings.routineOf(reason.at).file.name);
      const message = `This array is a shared list, because ${reason.text} (${line}).`;
      return [{ at: site.node, code: 'SHARED' as const, message }];
    });
  }

  private get ownership(): Ownership {
    const { analysis } = this;
    const mayReference = this.allows('phpArray') && this.allows('byReference');
    return (this.solved ??= new Ownership(analysis.flow, analysis.lifetimes, analysis.effects, mayReference));
  }
}
