// The plugins of the standard preset that serve here too, once they are given this preset's parts.
import { definePlugin } from '../compiler.ts';
import type { Dialect } from '../pct/dialect.ts';
import sharedPct from '../pct/pct.ts';
import sharedControlFlow from '../statements/control-flow.ts';
import { className, fullName } from './names/spelling.ts';
import { globalVariable } from './names/variables.ts';
import { bodyOf, statementsOf } from './statements/blocks.ts';

const dialect: Dialect = {
  className,
  constantName: (variable, state) => fullName(variable, 'const', state),
  globalVariable,
  operand: (path, state) => state.lower(path),
  returnsFromOuter: true,
};

export const pct = definePlugin((api) => sharedPct(api, { dialect }));
export const controlFlow = definePlugin((api) => sharedControlFlow(api, { bodyOf, statementsOf }));
