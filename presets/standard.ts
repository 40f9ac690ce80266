// TypeScript's meaning, as on Node. Plugins get each node and each operation in the order of these lists.
import type { PresetFactory } from 'tusk-php/plugin';
import arrayCallbacks from '../plugins/optimize/array-callbacks.ts';
import arrayEdits from '../plugins/optimize/array-edits.ts';
import arrayFunctions from '../plugins/optimize/array-functions.ts';
import arrayTables from '../plugins/optimize/array-tables.ts';
import bareOperators from '../plugins/optimize/bare-operators.ts';
import bigintOperators from '../plugins/optimize/bigint-operators.ts';
import bitOperators from '../plugins/optimize/bit-operators.ts';
import byRef from '../plugins/optimize/by-ref.ts';
import callAndApply from '../plugins/optimize/call-and-apply.ts';
import clearPrecedence from '../plugins/optimize/clear-precedence.ts';
import closures from '../plugins/optimize/closures.ts';
import directCalls from '../plugins/optimize/direct-calls.ts';
import parsedProperties from '../plugins/optimize/parsed-properties.ts';
import directProperties from '../plugins/optimize/direct-properties.ts';
import earlyNan from '../plugins/optimize/early-nan.ts';
import echo from '../plugins/optimize/echo.ts';
import forEach from '../plugins/optimize/for-each.ts';
import foreachEntries from '../plugins/optimize/foreach-entries.ts';
import frozenArrays from '../plugins/optimize/frozen-arrays.ts';
import guardedItems from '../plugins/optimize/guarded-items.ts';
import inlineSpread from '../plugins/optimize/inline-spread.ts';
import jsonEncode from '../plugins/optimize/json-encode.ts';
import listDestructuring from '../plugins/optimize/list-destructuring.ts';
import nativeEquality from '../plugins/optimize/native-equality.ts';
import nativeExceptions from '../plugins/optimize/native-exceptions.ts';
import nativeInstanceof from '../plugins/optimize/native-instanceof.ts';
import nativeIteration from '../plugins/optimize/native-iteration.ts';
import nativeLogic from '../plugins/optimize/native-logic.ts';
import nativeSwitch from '../plugins/optimize/native-switch.ts';
import nativeTruth from '../plugins/optimize/native-truth.ts';
import nativeTypeof from '../plugins/optimize/native-typeof.ts';
import nullsafe from '../plugins/optimize/nullsafe.ts';
import numberFunctions from '../plugins/optimize/number-functions.ts';
import objectVars from '../plugins/optimize/object-vars.ts';
import optionalParams from '../plugins/optimize/optional-params.ts';
import patternParams from '../plugins/optimize/pattern-params.ts';
import phpArrays from '../plugins/optimize/php-arrays.ts';
import phpFunctions from '../plugins/optimize/php-functions.ts';
import phpNull from '../plugins/optimize/php-null.ts';
import plainConversions from '../plugins/optimize/plain-conversions.ts';
import plainOrdering from '../plugins/optimize/plain-ordering.ts';
import pregReplace from '../plugins/optimize/preg-replace.ts';
import preg from '../plugins/optimize/preg.ts';
import propertyExists from '../plugins/optimize/property-exists.ts';
import records from '../plugins/optimize/records.ts';
import rounding from '../plugins/optimize/rounding.ts';
import stringConcat from '../plugins/optimize/string-concat.ts';
import stringFunctions from '../plugins/optimize/string-functions.ts';
import stringItems from '../plugins/optimize/string-items.ts';
import typedArrayItems from '../plugins/optimize/typed-array-items.ts';
import uncaughtReads from '../plugins/optimize/uncaught-reads.ts';
import controlFlow from '../plugins/shared/control-flow.ts';
import literals from '../plugins/shared/literals.ts';
import pct from '../plugins/standard/interop/pct.ts';
import phpDeprecations from '../plugins/shared/php-deprecations.ts';
import plainOperators from '../plugins/shared/plain-operators.ts';
import unsupported from '../plugins/shared/unsupported.ts';
import classes from '../plugins/standard/classes/classes.ts';
import members from '../plugins/standard/classes/members.ts';
import calls from '../plugins/standard/functions/calls.ts';
import functions from '../plugins/standard/functions/functions.ts';
import generators from '../plugins/standard/functions/generators.ts';
import parameters from '../plugins/shared/parameters.ts';
import thisValues from '../plugins/standard/functions/this.ts';
import phpArguments from '../plugins/standard/interop/php-arguments.ts';
import phpCallbacks from '../plugins/standard/interop/php-callbacks.ts';
import phpCallers from '../plugins/standard/interop/php-callers.ts';
import phpExceptions from '../plugins/standard/interop/php-exceptions.ts';
import builtIns from '../plugins/standard/library/built-ins.ts';
import globals from '../plugins/standard/library/globals.ts';
import phpLibrary from '../plugins/standard/library/php-library.ts';
import regexps from '../plugins/standard/library/regexps.ts';
import sparseArrays from '../plugins/standard/library/sparse-arrays.ts';
import declarations from '../plugins/standard/modules/declarations.ts';
import imports from '../plugins/standard/modules/imports.ts';
import namespaces from '../plugins/standard/modules/namespaces.ts';
import program from '../plugins/standard/modules/program.ts';
import variables from '../plugins/standard/modules/variables.ts';
import objects from '../plugins/standard/objects/object-literals.ts';
import arithmetic from '../plugins/standard/operators/arithmetic.ts';
import assignment from '../plugins/standard/operators/assignment.ts';
import equality from '../plugins/standard/operators/equality.ts';
import logical from '../plugins/standard/operators/logical.ts';
import ordering from '../plugins/standard/operators/ordering.ts';
import typeTests from '../plugins/standard/operators/type-tests.ts';
import hostItems from '../plugins/standard/places/host-items.ts';
import items from '../plugins/standard/places/items.ts';
import memberAccess from '../plugins/standard/places/member-access.ts';
import optionalChaining from '../plugins/standard/places/optional-chaining.ts';
import patterns from '../plugins/standard/places/patterns.ts';
import blocks from '../plugins/standard/statements/blocks.ts';
import exceptions from '../plugins/standard/statements/exceptions.ts';
import iteration from '../plugins/standard/statements/iteration.ts';
import jumps from '../plugins/standard/statements/jumps.ts';
import switches from '../plugins/standard/statements/switch.ts';
import arrays from '../plugins/standard/values/arrays.ts';
import conversions from '../plugins/standard/values/conversions.ts';
import holes from '../plugins/standard/values/holes.ts';
import nothing from '../plugins/standard/values/nothing.ts';
import sharedArrays from '../plugins/standard/values/shared-arrays.ts';
import templates from '../plugins/standard/values/templates.ts';

/** These check or wrap what all the others make, so they come first. An optimisation of one of them stands before it. */
const wrappers = [
  unsupported,
  phpDeprecations,
  phpCallbacks,
  pct,
  preg,
  nullsafe,
  optionalChaining,
  nothing,
  holes,
  frozenArrays,
  guardedItems,
  phpArrays,
  sharedArrays,
  phpArguments,
  phpCallers,
  sparseArrays,
  hostItems,
];

/** Each writes a plain form where it can prove that right, and else passes the turn on. */
const optimizations = [
  phpNull,
  byRef,
  optionalParams,
  patternParams,
  forEach,
  arrayTables,
  records,
  rounding,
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
  directCalls,
  closures,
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
  bigintOperators,
  plainOrdering,
  bareOperators,
  bitOperators,
  stringItems,
  typedArrayItems,
  directProperties,
  parsedProperties,
  uncaughtReads,
  listDestructuring,
  inlineSpread,
  clearPrecedence,
];

/** The general form of each construct, which is right for any value. */
const general = [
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
  typeTests,
  equality,
  ordering,
  arithmetic,
  logical,
  assignment,
  items,
  patterns,
  memberAccess,
  declarations,
  blocks,
  controlFlow,
  plainOperators,
  iteration,
  switches,
  jumps,
  exceptions,
  templates,
  literals,
  arrays,
  objects,
  conversions,
];

const standard: PresetFactory = () => ({
  checksExclusions: true,
  plugins: [...wrappers, ...optimizations, ...general],
});
export default standard;
