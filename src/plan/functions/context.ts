// The parts of the plan that this folder reads.
import type { Basis } from '../basis.ts';
import type { Host } from '../host/host.ts';

export interface Context extends Basis {
  readonly host: Host;
}
