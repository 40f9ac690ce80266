// What the PHP will be: each value's form, each function's signature, each name. Every part is worked out once, from
// the analysis alone, when it is first read. Nothing that a plugin does can change it.
import type { Analysis } from '../analyze/analysis.ts';
import type { Options } from '../options/options.ts';
import { ArrayPlan } from './arrays/array-plan.ts';
import { Exceptions } from './exceptions.ts';
import type { Explanation } from './explanation.ts';
import { MemberAccess } from './member-access.ts';
import { isAllowed, type PlainForm } from './plain-forms.ts';
import { NumberPlan } from './numbers/number-plan.ts';
import { Values } from './values.ts';

export class Plan {
  /** @internal What each expression can be, in the forms that the other parts chose. */
  readonly values: Values;
  private members?: MemberAccess;
  private thrown?: Exceptions;
  /** The form of each array, and the parameters that take one by reference. */
  readonly arrays: ArrayPlan;
  /** How each calculation on numbers is done. */
  readonly numbers: NumberPlan;

  /** @internal */
  constructor(
    /** @internal */
    readonly analysis: Analysis,
    /** @internal */
    readonly options: Readonly<Options>,
    private readonly plainForms: ReadonlySet<PlainForm>,
  ) {
    this.arrays = new ArrayPlan(analysis, (form) => this.allows(form));
    this.numbers = new NumberPlan(analysis, (form) => this.allows(form));
    this.values = new Values(analysis, this.arrays, this.numbers);
  }

  /** How objects hold their members. */
  get memberAccess(): MemberAccess {
    return (this.members ??= new MemberAccess(this.analysis, this.arrays, this.allows('phpProperty')));
  }

  /** What PHP throws and catches. */
  get exceptions(): Exceptions {
    return (this.thrown ??= new Exceptions(this.analysis, this.values));
  }

  /** Whether a plugin has promised to write this form. */
  allows(form: PlainForm): boolean {
    return isAllowed(form, this.plainForms);
  }

  /** @internal The reason for each general form. */
  explanations(): Explanation[] {
    return [...this.arrays.explanations(), ...this.numbers.explanations()];
  }
}
