// The plugins of the standard preset that serve here too, once they are given this preset's parts.
import { definePlugin } from 'tusk-php/plugin';
import type { Dialect } from '../shared/pct/dialect.ts';
import sharedPct from '../shared/pct/pct.ts';
import sharedControlFlow from '../shared/control-flow.ts';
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
export const controlFlow = definePlugin((api) => ({
  ...sharedControlFlow(api, {}),
  operations: {
    block: (state, path, key) => statementsOf(path, state, key),
    body: (state, path) => bodyOf(path, state),
  },
}));
