// The parts of the plan that this folder reads.
import type { Context as NamesContext } from '../names/context.ts';
import type { Overrides } from '../functions/overrides.ts';

export interface Context extends NamesContext {
  readonly overrides: Overrides;
}
