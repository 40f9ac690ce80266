import closures from '../plugins/optimize/closures.ts';
import directCalls from '../plugins/optimize/direct-calls.ts';
import patternParams from '../plugins/optimize/pattern-params.ts';
import phpArguments from '../plugins/standard/interop/php-arguments.ts';
import phpCallbacks from '../plugins/standard/interop/php-callbacks.ts';
import phpCallers from '../plugins/standard/interop/php-callers.ts';
import phpExceptions from '../plugins/standard/interop/php-exceptions.ts';
import classes from '../plugins/standard/classes/classes.ts';
import members from '../plugins/standard/classes/members.ts';
import bareOperators from '../plugins/optimize/bare-operators.ts';
import bigintOperators from '../plugins/optimize/bigint-operators.ts';
import bitOperators from '../plugins/optimize/bit-operators.ts';
import plainOrdering from '../plugins/optimize/plain-ordering.ts';
import rounding from '../plugins/optimize/rounding.ts';
import earlyNan from '../plugins/optimize/early-nan.ts';
import byRef from '../plugins/optimize/by-ref.ts';
import calls from '../plugins/standard/functions/calls.ts';
import functions from '../plugins/standard/functions/functions.ts';
import generators from '../plugins/standard/functions/generators.ts';
import optionalParams from '../plugins/optimize/optional-params.ts';
import parameters from '../plugins/shared/parameters.ts';
import thisValues from '../plugins/standard/functions/this.ts';
import arrayTables from '../plugins/optimize/array-tables.ts';
import phpFunctions from '../plugins/optimize/php-functions.ts';
import stringFunctions from '../plugins/optimize/string-functions.ts';
import numberFunctions from '../plugins/optimize/number-functions.ts';
import arrayEdits from '../plugins/optimize/array-edits.ts';
import arrayCallbacks from '../plugins/optimize/array-callbacks.ts';
import arrayFunctions from '../plugins/optimize/array-functions.ts';
import objectVars from '../plugins/optimize/object-vars.ts';
import callAndApply from '../plugins/optimize/call-and-apply.ts';
import pregReplace from '../plugins/optimize/preg-replace.ts';
import jsonEncode from '../plugins/optimize/json-encode.ts';
import echo from '../plugins/optimize/echo.ts';
import sparseArrays from '../plugins/standard/library/sparse-arrays.ts';
import builtIns from '../plugins/standard/library/built-ins.ts';
import globals from '../plugins/standard/library/globals.ts';
import phpDeprecations from '../plugins/shared/php-deprecations.ts';
import phpLibrary from '../plugins/standard/library/php-library.ts';
import phpArrays from '../plugins/optimize/php-arrays.ts';
import preg from '../plugins/optimize/preg.ts';
import regexps from '../plugins/standard/library/regexps.ts';
import imports from '../plugins/standard/modules/imports.ts';
import namespaces from '../plugins/standard/modules/namespaces.ts';
import program from '../plugins/standard/modules/program.ts';
import variables from '../plugins/standard/modules/variables.ts';
import arithmetic from '../plugins/standard/operators/arithmetic.ts';
import assignment from '../plugins/standard/operators/assignment.ts';
import clearPrecedence from '../plugins/optimize/clear-precedence.ts';
import equality from '../plugins/standard/operators/equality.ts';
import logical from '../plugins/standard/operators/logical.ts';
import ordering from '../plugins/standard/operators/ordering.ts';
import stringConcat from '../plugins/optimize/string-concat.ts';
import typeTests from '../plugins/standard/operators/type-tests.ts';
import memberAccess from '../plugins/standard/places/member-access.ts';
import pct from '../plugins/standard/interop/pct.ts';
import optionalChaining from '../plugins/standard/places/optional-chaining.ts';
import blocks from '../plugins/standard/statements/blocks.ts';
import controlFlow from '../plugins/shared/control-flow.ts';
import declarations from '../plugins/standard/modules/declarations.ts';
import exceptions from '../plugins/standard/statements/exceptions.ts';
import forEach from '../plugins/optimize/for-each.ts';
import iteration from '../plugins/standard/statements/iteration.ts';
import jumps from '../plugins/standard/statements/jumps.ts';
import switches from '../plugins/standard/statements/switch.ts';
import unsupported from '../plugins/shared/unsupported.ts';
import arrays from '../plugins/standard/values/arrays.ts';
import conversions from '../plugins/standard/values/conversions.ts';
import frozenArrays from '../plugins/optimize/frozen-arrays.ts';
import guardedItems from '../plugins/optimize/guarded-items.ts';
import holes from '../plugins/standard/values/holes.ts';
import literals from '../plugins/shared/literals.ts';
import objects from '../plugins/standard/objects/object-literals.ts';
import records from '../plugins/optimize/records.ts';
import sharedArrays from '../plugins/standard/values/shared-arrays.ts';
import nothing from '../plugins/standard/values/nothing.ts';
import nativeEquality from '../plugins/optimize/native-equality.ts';
import nativeLogic from '../plugins/optimize/native-logic.ts';
import nativeTruth from '../plugins/optimize/native-truth.ts';
import plainConversions from '../plugins/optimize/plain-conversions.ts';
import nativeIteration from '../plugins/optimize/native-iteration.ts';
import foreachEntries from '../plugins/optimize/foreach-entries.ts';
import nativeSwitch from '../plugins/optimize/native-switch.ts';
import nativeExceptions from '../plugins/optimize/native-exceptions.ts';
import templates from '../plugins/standard/values/templates.ts';
import nativeTypeof from '../plugins/optimize/native-typeof.ts';
import nativeInstanceof from '../plugins/optimize/native-instanceof.ts';
import propertyExists from '../plugins/optimize/property-exists.ts';
import hostItems from '../plugins/standard/places/host-items.ts';
import items from '../plugins/standard/places/items.ts';
import stringItems from '../plugins/optimize/string-items.ts';
import typedArrayItems from '../plugins/optimize/typed-array-items.ts';
import directProperties from '../plugins/optimize/direct-properties.ts';
import uncaughtReads from '../plugins/optimize/uncaught-reads.ts';
import listDestructuring from '../plugins/optimize/list-destructuring.ts';
import patterns from '../plugins/standard/places/patterns.ts';
import nullsafe from '../plugins/optimize/nullsafe.ts';
import inlineSpread from '../plugins/optimize/inline-spread.ts';
import type { PresetFactory } from 'tusk-php/plugin';
import phpNull from '../plugins/optimize/php-null.ts';

/** TypeScript's meaning, as on Node. A plugin that wraps or improves on another comes before it. */
const standard: PresetFactory = () => ({
  checksExclusions: true,
  plugins: [
    unsupported,
    phpDeprecations,
    phpCallbacks,
    pct,
    preg,
    nullsafe,
    optionalChaining,
    nothing,
    phpNull,
    holes,
    frozenArrays,
    guardedItems,
    phpArrays,
    sharedArrays,
    phpArguments,
    phpCallers,
    byRef,
    optionalParams,
    patternParams,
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
    rounding,
    sparseArrays,
    phpFunctions,
    stringFunctions,
    numberFunctions,
    arrayEdits,
    arrayCallbacks,
    arrayFunctions,
    objectVars,
    callAndApply,
    pregReplace,
    jsonEncode,
    echo,
    builtIns,
    globals,
    regexps,
    directCalls,
    calls,
    closures,
    functions,
    parameters,
    generators,
    thisValues,
    stringConcat,
    nativeEquality,
    nativeLogic,
    nativeTruth,
    earlyNan,
    plainConversions,
    nativeIteration,
    foreachEntries,
    nativeSwitch,
    nativeExceptions,
    nativeTypeof,
    nativeInstanceof,
    propertyExists,
    typeTests,
    equality,
    bigintOperators,
    plainOrdering,
    ordering,
    bareOperators,
    bitOperators,
    arithmetic,
    logical,
    assignment,
    hostItems,
    items,
    stringItems,
    typedArrayItems,
    directProperties,
    uncaughtReads,
    listDestructuring,
    patterns,
    memberAccess,
    declarations,
    blocks,
    controlFlow,
    iteration,
    switches,
    jumps,
    exceptions,
    templates,
    literals,
    arrays,
    inlineSpread,
    objects,
    conversions,
    clearPrecedence,
  ],
});
export default standard;
