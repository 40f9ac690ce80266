import phpCallbacks from '../plugins/border/php-callbacks.ts';
import phpCallers from '../plugins/border/php-callers.ts';
import phpExceptions from '../plugins/border/php-exceptions.ts';
import classes from '../plugins/classes/classes.ts';
import members from '../plugins/classes/members.ts';
import byRef from '../plugins/functions/by-ref.ts';
import calls from '../plugins/functions/calls.ts';
import functions from '../plugins/functions/functions.ts';
import generators from '../plugins/functions/generators.ts';
import optionalParams from '../plugins/functions/optional-params.ts';
import parameters from '../plugins/functions/parameters.ts';
import thisValues from '../plugins/functions/this.ts';
import arrayTables from '../plugins/library/array-tables.ts';
import builtIns from '../plugins/library/built-ins.ts';
import globals from '../plugins/library/globals.ts';
import phpDeprecations from '../plugins/library/php-deprecations.ts';
import phpLibrary from '../plugins/library/php-library.ts';
import preg from '../plugins/library/preg.ts';
import regexps from '../plugins/library/regexps.ts';
import imports from '../plugins/modules/imports.ts';
import namespaces from '../plugins/modules/namespaces.ts';
import program from '../plugins/modules/program.ts';
import variables from '../plugins/modules/variables.ts';
import arithmetic from '../plugins/operators/arithmetic.ts';
import assignment from '../plugins/operators/assignment.ts';
import clearPrecedence from '../plugins/operators/clear-precedence.ts';
import equality from '../plugins/operators/equality.ts';
import logical from '../plugins/operators/logical.ts';
import ordering from '../plugins/operators/ordering.ts';
import stringConcat from '../plugins/operators/string-concat.ts';
import typeTests from '../plugins/operators/type-tests.ts';
import memberAccess from '../plugins/places/member-access.ts';
import pct from '../plugins/pct/pct.ts';
import optionalChaining from '../plugins/places/optional-chaining.ts';
import controlFlow from '../plugins/statements/control-flow.ts';
import declarations from '../plugins/statements/declarations.ts';
import exceptions from '../plugins/statements/exceptions.ts';
import forEach from '../plugins/statements/for-each.ts';
import iteration from '../plugins/statements/iteration.ts';
import jumps from '../plugins/statements/jumps.ts';
import switches from '../plugins/statements/switch.ts';
import unsupported from '../plugins/statements/unsupported.ts';
import arrays from '../plugins/values/arrays.ts';
import conversions from '../plugins/values/conversions.ts';
import frozenArrays from '../plugins/values/frozen-arrays.ts';
import holes from '../plugins/values/holes.ts';
import literals from '../plugins/values/literals.ts';
import objects from '../plugins/values/objects.ts';
import records from '../plugins/values/records.ts';
import sharedArrays from '../plugins/values/shared-arrays.ts';
import type { PresetFactory } from '../src/lower/plugin.ts';

/** TypeScript's meaning, as on Node. A plugin that wraps or improves on another comes before it. */
const standard: PresetFactory = () => ({
  plugins: [
    unsupported,
    phpDeprecations,
    phpCallbacks,
    pct,
    preg,
    optionalChaining,
    holes,
    frozenArrays,
    sharedArrays,
    phpCallers,
    byRef,
    optionalParams,
    forEach,
    arrayTables,
    records,
    program,
    imports,
    namespaces,
    variables,
    classes,
    members,
    phpLibrary,
    phpExceptions,
    builtIns,
    globals,
    regexps,
    calls,
    functions,
    parameters,
    generators,
    thisValues,
    stringConcat,
    typeTests,
    equality,
    ordering,
    arithmetic,
    logical,
    assignment,
    memberAccess,
    declarations,
    controlFlow,
    iteration,
    switches,
    jumps,
    exceptions,
    literals,
    arrays,
    objects,
    conversions,
    clearPrecedence,
  ],
});
export default standard;
