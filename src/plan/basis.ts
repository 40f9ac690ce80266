// What every part of the plan starts from. A part's `context.ts` adds the earlier parts that it reads, so the parts
// form layers: host, patterns and functions; names; types and interop; signatures; classes.
import type { Analysis } from '../analyze/analysis.ts';
import type { Options } from '../options/options.ts';
import type { ArrayPlan } from './arrays/array-plan.ts';
import type { PlainForm } from './plain-forms.ts';
import type { Values } from './values.ts';

export interface Basis {
  readonly analysis: Analysis;
  readonly options: Readonly<Options>;
  readonly values: Values;
  readonly arrays: ArrayPlan;
  allows(form: PlainForm): boolean;
}
