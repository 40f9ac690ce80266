// The parts of the plan that this folder reads.
import type { Basis } from '../basis.ts';
import type { Functions } from '../functions/functions.ts';
import type { Host } from '../host/host.ts';
import type { Patterns } from '../patterns/patterns.ts';
import type { Constants } from './constants.ts';
import type { DefaultBuild } from './default-build.ts';
import type { MemberNames } from './member-names.ts';
import type { Names } from './names.ts';
import type { Statics } from './statics.ts';

export interface Context extends Basis {
  readonly functions: Functions;
  readonly host: Host;
  readonly patterns: Patterns;
  readonly constants: Constants;
  readonly memberNames: MemberNames;
  readonly names: Names;
  readonly statics: Statics;
  readonly defaultBuild: DefaultBuild | undefined;
}
