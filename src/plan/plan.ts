// What the PHP will be: each value's form, each function's signature, each name. Every part is worked out once, from
// the analysis alone, when it is first read. Nothing that a plugin does can change it.
import type { Analysis } from '../analyze/analysis.ts';
import { assumptionsOf } from '../options/assumptions.ts';
import type { Options } from '../options/options.ts';
import { ArrayPlan } from './arrays/array-plan.ts';
import { ClassPlans } from './classes/classes.ts';
import { Exceptions } from './exceptions.ts';
import type { Explanation } from './explanation.ts';
import { Functions } from './functions/functions.ts';
import { Overrides } from './functions/overrides.ts';
import { Host } from './host/host.ts';
import { Interop } from './interop/interop.ts';
import { Locals } from './locals.ts';
import { MemberAccess } from './member-access.ts';
import { Modules } from './modules.ts';
import { Constants } from './names/constants.ts';
import type { DefaultBuild } from './names/default-build.ts';
import { MemberNames } from './names/member-names.ts';
import { Names } from './names/names.ts';
import { Statics } from './names/statics.ts';
import { Patterns } from './patterns/patterns.ts';
import { isAllowed, type PlainForm } from './plain-forms.ts';
import { NumberPlan } from './numbers/number-plan.ts';
import { Records } from './records/records.ts';
import { Signatures } from './signatures/signatures.ts';
import { Tables } from './tables.ts';
import { Values } from './values.ts';
import { NothingPlan } from './nothing/nothing-plan.ts';

export class Plan {
  /** Those that have been read. */
  private readonly parts: { -readonly [Name in keyof Plan]?: Plan[Name] } = {};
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
    private readonly plainForms: Pick<ReadonlySet<PlainForm>, 'has'>,
  ) {
    this.arrays = new ArrayPlan(
      analysis,
      (form) => this.allows(form),
      (site) => this.patterns.matches.has(site),
    );
    this.numbers = new NumberPlan(analysis, (form) => this.allows(form));
    this.values = new Values(analysis, this.arrays, this.numbers, () => this.nothing);
  }

  /** How objects hold their members. */
  get memberAccess(): MemberAccess {
    return (this.members ??= new MemberAccess(this.analysis, this.arrays, this.allows('phpProperty')));
  }

  /** Where `null` is told from `undefined`. */
  get nothing(): NothingPlan {
    return (this.parts.nothing ??= new NothingPlan(this.analysis, !this.allows('phpNull')));
  }

  /** What PHP throws and catches. */
  get exceptions(): Exceptions {
    return (this.thrown ??= new Exceptions(this.analysis, this.values));
  }

  /** The names and signatures of the PHP code around the program. */
  get host(): Host {
    return (this.parts.host ??= new Host(this.analysis));
  }

  /** The regular expressions that are plain PCRE patterns. */
  get patterns(): Patterns {
    return (this.parts.patterns ??= new Patterns(this));
  }

  /** The Maps and Sets that keep their entries in one PHP array. */
  get tables(): Tables {
    return (this.parts.tables ??= new Tables(this.analysis, this.values, this.allows('arrayTable')));
  }

  /** The form of each function, and its `this`. */
  get functions(): Functions {
    return (this.parts.functions ??= new Functions(this));
  }

  /** @internal */
  get overrides(): Overrides {
    return (this.parts.overrides ??= new Overrides(this));
  }

  /** The values that are known when compiling. */
  get constants(): Constants {
    return (this.parts.constants ??= new Constants(this));
  }

  /** Where each variable, function and class is kept, and its name. */
  get names(): Names {
    return (this.parts.names ??= new Names(this));
  }

  /** The names of methods, accessors and properties. */
  get memberNames(): MemberNames {
    return (this.parts.memberNames ??= new MemberNames(this));
  }

  /** What PHP reaches with `::`. */
  get statics(): Statics {
    return (this.parts.statics ??= new Statics(this));
  }

  /** What is converted for other PHP code. */
  get interop(): Interop {
    return (this.parts.interop ??= new Interop(this));
  }

  /** The parameters and the result of each function. */
  get signatures(): Signatures {
    return (this.parts.signatures ??= new Signatures(this));
  }

  /** The PHP of each class and member. */
  get classes(): ClassPlans {
    return (this.parts.classes ??= new ClassPlans(this));
  }

  /** The PHP locals that stand for variables. */
  get locals(): Locals {
    return (this.parts.locals ??= new Locals(this));
  }

  /** What each file does when it is loaded. */
  get modules(): Modules {
    return (this.parts.modules ??= new Modules(this));
  }

  /** The object literals that are instances of small classes. */
  get records(): Records {
    return (this.parts.records ??= new Records(this));
  }

  /** @internal For a package that is built without optimization, and must keep its interface. */
  get defaultBuild(): DefaultBuild | undefined {
    if (this.options.optimize !== false || !this.options.composer) return undefined;
    const options = { ...this.options, optimize: true };
    const analysis = () => this.analysis.withProofs(assumptionsOf(options));
    return (this.parts.defaultBuild ??= new Plan(analysis(), options, { has: () => true }));
  }

  /** Whether a plugin has promised to write this form. */
  allows(form: PlainForm): boolean {
    return isAllowed(form, this.plainForms);
  }

  /** @internal The reason for each general form. */
  explanations(): Explanation[] {
    // A preset that has names of its own never reads these parts.
    const parts = this.parts.names ? [this.names, this.functions, this.classes, this.tables, this.patterns] : [];
    return [
      ...parts.flatMap((part) => part.explanations()),
      ...this.arrays.explanations(),
      ...this.numbers.explanations(),
      ...(this.parts.nothing?.explanations() ?? []),
    ];
  }
}
