// The parts of the plan that this folder reads.
import type { Context as InteropContext } from '../interop/context.ts';
import type { Interop } from '../interop/interop.ts';

export interface Context extends InteropContext {
  readonly interop: Interop;
}
