// Two things in a package's interface follow from proofs: which exported lists are PHP constants, and which parameters
// are references. PHP code relies on both, so a package that is built without optimization keeps them. It asks the plan
// of the default build, and for nothing else.
import type { Variable } from '../../analyze/scopes/model.ts';
import type { Storage } from './storage.ts';

export interface DefaultBuild {
  readonly names: { storageOf(variable: Variable): Storage };
  readonly arrays: { isByReference(parameter: Variable): boolean };
}
