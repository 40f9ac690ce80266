// The form of each array. A `JsArray` is right for any; a PHP list is chosen where no other name sees a change:
//   const own = [0]; own.push(1);             → $own = [0];
//   const a = [1], b = a; b.push(2); log(a);  → $a = new JsArray([1]);
import type { Node } from '@babel/types';
import type { Analysis } from '../../analyze/analysis.ts';
import { Aliasing, type Sharing } from '../../analyze/aliasing/aliasing.ts';
import type { PlaceName } from '../../analyze/aliasing/places.ts';
import type { Site } from '../../analyze/points-to/graph.ts';
import type { Variable } from '../../analyze/scopes/model.ts';
import { parametersOf, targetOf } from '../../syntax/nodes.ts';
import { lineOf, type Explanation, type Reason } from '../explanation.ts';
import type { PlainForm } from '../plain-forms.ts';
import { findChangedPlaces } from './changed-places.ts';
import type { ArrayForms, SiteForm } from './forms.ts';
import { findQueues } from './queues.ts';
import { canPassByReference } from './references.ts';

const CAUSES: Record<Sharing['cause'], string> = {
  compared: 'it is compared by identity',
  indirect: 'it is changed indirectly',
  replaced: 'its place may get another array before the change is made',
  aliased: 'it is changed while it is also held elsewhere',
  borrowed: 'it is changed while another name for it is in use',
  unknown: 'it is changed where its origin is not known',
  unlisted: 'it is changed, and used in a way that the compiler does not follow',
};

/** The form of an array that the runtime makes. */
function fixedFormOf({ role, node }: Site): SiteForm | undefined {
  if (role === 'match' || (role === 'array' && node.type === 'TemplateLiteral')) return 'shared';
  return /^(pair|inner|host[1-9]\d*)$/.test(role) ? 'native' : undefined;
}

export class ArrayPlan implements ArrayForms {
  private solved?: Aliasing;
  private knownQueues?: Map<Site, Node>;
  private changed?: Set<PlaceName>;
  private isMixed?: boolean;

  /** @internal */
  constructor(
    private readonly analysis: Analysis,
    private readonly allows: (form: PlainForm) => boolean,
    /** Whether the match of a regular expression is a plain list of its groups. */
    private readonly isPlainMatch: (site: Site) => boolean,
  ) {}

  formOf(site: Site): SiteForm {
    const fixed = site.role === 'match' && !site.hasEscaped && this.isPlainMatch(site) ? 'native' : fixedFormOf(site);
    if (fixed) return fixed;
    if (this.queues.has(site)) return 'queue';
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
    return !this.allows('phpArray') || !!this.aliasing.unknown;
  }

  /** Why the arrays of a site are not PHP lists. */
  reasonFor(site: Site): Reason | undefined {
    const own = this.reasonOfItsOwn(site);
    const found = own ? undefined : this.aliasing.shared.get(site);
    return found ? { at: found.at, text: CAUSES[found.cause] } : own;
  }

  /** Whether a parameter is `&$name`. */
  isByReference(parameter: Variable): boolean {
    return this.aliasing.references.has(parameter);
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
    const { aliasing } = this;
    this.changed ??= findChangedPlaces(this.analysis.flow, aliasing.passedPlaces(), (cell) =>
      aliasing.mayHoldValues(cell),
    );
    return this.changed.has(place);
  }

  /** @internal */
  explanations(): Explanation[] {
    const { bindings, flow } = this.analysis;
    const sites =
      this.solved || this.knownQueues
        ? flow.heap.sites.filter((site) => site.kind === 'array' && !fixedFormOf(site))
        : [];
    return sites.flatMap((site) => {
      const reason = this.reasonFor(site);
      if (!reason) return [];
      const line = lineOf(reason.at, bindings.routineOf(reason.at).file.name);
      const message = `This array is a shared list, because ${reason.text} (${line}).`;
      return [{ at: site.node, code: 'SHARED' as const, message }];
    });
  }

  /** A reason that has nothing to do with aliasing. */
  private reasonOfItsOwn(site: Site): Reason | undefined {
    const at = site.node;
    const shift = this.queues.get(site);
    if (shift)
      return { at: shift, text: 'it is a queue, and taking the first item of a PHP array moves all the others' };
    if (!this.allows('phpArray')) return { at, text: 'no plugin writes PHP arrays' };
    if (site.hasLooseKeys) return { at, text: 'it may be written at a negative position' };
    const named = [...site.written, ...site.present].find((key) => !/^(\d+|length|\*)$/.test(key));
    return named && !site.hasEscaped ? { at, text: `it has the property "${named}"` } : undefined;
  }

  private get queues(): Map<Site, Node> {
    return (this.knownQueues ??= findQueues(this.analysis));
  }

  private get aliasing(): Aliasing {
    const { analysis } = this;
    const allowsReferences = this.allows('phpArray') && this.allows('byReference');
    const isShared = (site: Site) =>
      (fixedFormOf(site) ?? (this.reasonOfItsOwn(site) ? 'shared' : 'native')) === 'shared';
    return (this.solved ??= new Aliasing(
      analysis.arrayUses,
      isShared,
      (parameter, passed) => allowsReferences && canPassByReference(analysis, parameter, passed),
    ));
  }
}
