// The parts of the plan that this folder reads.
import type { Context as SignaturesContext } from '../signatures/context.ts';
import type { MemberAccess } from '../member-access.ts';
import type { Signatures } from '../signatures/signatures.ts';
import type { ClassPlans } from './classes.ts';

export interface Context extends SignaturesContext {
  readonly memberAccess: MemberAccess;
  readonly signatures: Signatures;
  readonly classes: ClassPlans;
}
