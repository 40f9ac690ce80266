import parameters from '../plugins/shared/parameters.ts';
import phpDeprecations from '../plugins/shared/php-deprecations.ts';
import classes from '../plugins/pratphall/classes/classes.ts';
import byRef from '../plugins/pratphall/functions/by-ref.ts';
import calls from '../plugins/pratphall/calls/calls.ts';
import functions from '../plugins/pratphall/functions/functions.ts';
import optionalParams from '../plugins/pratphall/functions/optional-params.ts';
import builtIns from '../plugins/pratphall/library/built-ins.ts';
import phpLibrary from '../plugins/pratphall/library/php-library.ts';
import variables from '../plugins/pratphall/names/variables.ts';
import blocks from '../plugins/pratphall/statements/blocks.ts';
import branches from '../plugins/pratphall/statements/branches.ts';
import declarations from '../plugins/pratphall/statements/declarations.ts';
import forEach from '../plugins/pratphall/library/for-each.ts';
import jumps from '../plugins/pratphall/statements/jumps.ts';
import keepGoing from '../plugins/pratphall/statements/keep-going.ts';
import layout from '../plugins/pratphall/statements/layout.ts';
import modules from '../plugins/pratphall/statements/modules.ts';
import needsRuntime from '../plugins/pratphall/statements/needs-runtime.ts';
import pratphallLiterals from '../plugins/pratphall/values/literals.ts';
import memberAccess from '../plugins/pratphall/values/member-access.ts';
import operators from '../plugins/pratphall/values/operators.ts';
import pct from '../plugins/pratphall/values/pct.ts';
import stringConcat from '../plugins/pratphall/values/string-concat.ts';
import typeTests from '../plugins/pratphall/values/type-tests.ts';
import controlFlow from '../plugins/shared/control-flow.ts';
import plainOperators from '../plugins/shared/plain-operators.ts';
import unsupported from '../plugins/shared/unsupported.ts';
import literals from '../plugins/shared/literals.ts';
import type { PresetFactory } from 'tusk-php/plugin';

/** PHP's meaning, as in Pratphall's manual, with no runtime. A plugin that wraps another comes before it. */
const pratphall: PresetFactory = () => ({
  checking: 'loose',
  defaults: { style: 'pratphall', organize: true },
  plugins: [
    unsupported,
    phpDeprecations,
    needsRuntime,
    keepGoing,
    layout,
    pct,
    jumps,
    forEach,
    byRef,
    optionalParams,
    parameters,
    modules,
    variables,
    classes,
    phpLibrary,
    builtIns,
    calls,
    functions,
    stringConcat,
    typeTests,
    memberAccess,
    operators,
    declarations,
    blocks,
    controlFlow,
    plainOperators,
    branches,
    pratphallLiterals,
    literals,
  ],
});
export default pratphall;
