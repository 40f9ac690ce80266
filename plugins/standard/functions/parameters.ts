// Parameters. PHP refuses a call with too few arguments, and its defaults apply to missing ones only.
import {
  Trait,
  child,
  children,
  defaultOf,
  definePlugin,
  localParameter,
  localVariable,
  parametersOf,
  php,
  targetOf,
  type Value,
  type Expression,
  type Local,
  type Node,
  type Path,
  type Php,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';
import { arrivalOf } from '../interop/from-php.ts';
import { homesOf } from '../modules/homes.ts';
import { variableCode } from '../modules/variables.ts';
import { docTypeOf } from '../types/doc-types.ts';
import { hintOf, nullable } from '../types/hints.ts';
import { warnOfNullish } from '../values/nullish.ts';
import { valueIn } from '../values/operand.ts';
import { familyOf, hasRest, type Family } from './overrides.ts';
import { unionOf } from './results.ts';
import { readInPlace } from './read-in-place.ts';
import { nameForPattern } from '../../shared/code/patterns.ts';

export interface Signature {
  params: Php.Parameter[];
  /** What runs first: defaults and patterns. */
  prologue: Statement[];
  docs: string[];
}

const mayBeLeftOut = (node: Node) =>
  node.type === 'RestElement' || !!defaultOf(node) || !!(targetOf(node) as t.Identifier).optional;

/** How many arguments every call gives. */
export function requiredCount(node: Node, state: State): number {
  const counts = familyOf(node, state).methods.map((method) => {
    const parameters = parametersOf(method);
    // One that takes fewer than the others does not make theirs optional, unless they override it.
    const isShort = method !== node && !parameters.some(mayBeLeftOut) && !familyOf(node, state).bases.includes(method);
    const written = isShort ? Infinity : parameters.findLastIndex((parameter) => !mayBeLeftOut(parameter)) + 1;
    return Math.min(written, state.analysis.flow.callGraph.callables.get(method)?.fewestArguments ?? Infinity);
  });
  const { isForeign, library } = familyOf(node, state);
  return Math.min(...counts, isForeign ? 0 : (library?.params.filter(({ optional }) => !optional).length ?? Infinity));
}

const sharedHints = new WeakMap<Node[], Map<number, string | undefined>>();

function hintAt(index: number, { methods, isForeign, library }: Family, state: State): string | undefined {
  if (isForeign || library) return undefined;
  if (methods.length === 1) return hintFor(methods, index, state);
  const hints = sharedHints.get(methods) ?? new Map<number, string | undefined>();
  if (!hints.has(index)) sharedHints.set(methods, hints.set(index, hintFor(methods, index, state)));
  return hints.get(index);
}

/** What the methods are given at a position. A list from PHP code is still a PHP array there, even if it is to be shared. */
function givenTo(methods: Node[], index: number, state: State): Value {
  const { flow } = state.analysis;
  const parameters = methods.flatMap((method) => parametersOf(method)[index] ?? []);
  const cells = [
    ...methods.map((method) => flow.callGraph.callables.get(method)?.parameters[index]),
    ...parameters.map((parameter) => flow.cells.get(defaultOf(parameter)!)),
  ];
  const value = valueIn(cells, state);
  const isWrapped = parameters.some((parameter) => state.plan.arrays.wrapsArgument(targetOf(parameter)));
  return isWrapped ? value.orPhpList : value;
}

function hintFor(methods: Node[], index: number, state: State): string | undefined {
  const { flow, checked } = state.analysis;
  const callables = methods.map((method) => flow.callGraph.callables.get(method));
  if (callables.some((callable) => callable?.isUntraced) || (methods.length > 1 && methods.some(hasRest)))
    return undefined;
  const parameters = methods.flatMap((method) => parametersOf(method)[index] ?? []);
  const declared = unionOf(parameters.map((parameter) => checked.types.get(targetOf(parameter))));
  return hintOf(
    givenTo(methods, index, state),
    parameters[0]?.type === 'RestElement' ? declared?.parts[0]?.typeArguments?.[0] : declared,
    'parameter',
    state,
  );
}

function defaultStatement(
  variable: Expression,
  fallback: Expression,
  index: number,
  owner: Node,
  at: Node,
  state: State,
): Statement[] {
  const given = valueIn([state.analysis.flow.callGraph.callables.get(owner)?.parameters[index]], state);
  if (fallback.kind === 'nullkeyword') return [];
  const declared = state.facts.typeOf((at as t.AssignmentPattern).left);
  // Where the arguments are not followed, the declared type says whether null can be one.
  const takesNull = !given.has(Trait.UNTRACED) || declared.isAny || declared.parts.some(({ kind }) => kind === 'null');
  if (!given.has(Trait.NULL) || !takesNull) return [php.statement(php.assign(variable, fallback, '??='))];
  if (given.has(Trait.UNDEFINED) && !given.has(Trait.UNTRACED))
    warnOfNullish(at, 'The default applies only when the argument is left out.', state);
  return [
    php.ifElse(php.bin('<=', php.call('func_num_args'), php.number(index)), [
      php.statement(php.assign(variable, fallback)),
    ]),
  ];
}

function addParameter(
  signature: Signature,
  given: Path,
  index: number,
  owner: Node,
  isClosure: boolean,
  state: State,
): void {
  const { facts, analysis } = state;
  const whole = given.node.type === 'TSParameterProperty' ? child(given, 'parameter') : given;
  const isRest = whole.node.type === 'RestElement';
  const target =
    whole.node.type === 'AssignmentPattern' ? child(whole, 'left') : isRest ? child(whole, 'argument') : whole;
  const variable = facts.scopes.resolved.get(target.node);
  const local: Local = variable
    ? homesOf(state).localOf(variable)
    : { name: nameForPattern(target.node, whole.node !== target.node) };
  const code = localVariable(local);
  const isOptional = !isRest && index >= requiredCount(owner, state);
  const value = !isOptional
    ? undefined
    : whole.node.type === 'AssignmentPattern'
      ? state.lower(whole)
      : php.nullValue();
  const isAnnotated = !!((isRest ? whole : target).node as t.Identifier).typeAnnotation;
  const family = familyOf(owner, state);
  const arrival = arrivalOf(owner, index, state);
  const ownHint = isClosure && !isAnnotated ? undefined : hintAt(index, family, state);
  const hint = arrival ? arrival.hint(ownHint) : ownHint;
  if (arrival) signature.prologue.push(php.statement(arrival.convert(code)));
  const takesNull = value?.kind === 'nullkeyword' || (isOptional && family.methods.length > 1);
  signature.params.push(
    localParameter(
      local,
      php.parameter(local.name, {
        type: takesNull ? nullable(hint) : hint,
        value,
        variadic: isRest,
        byRef: family.library?.params[index]?.byRef,
      }),
    ),
  );

  const declared = variable && !isRest && !isClosure ? analysis.checked.types.get(target.node) : undefined;
  const type = declared && docTypeOf(declared, givenTo([owner], index, state), state);
  if (type && !local.name.includes('$')) signature.docs.push(`@param ${arrival?.doc(type) ?? type} $${local.name}`);

  if (whole.node.type === 'AssignmentPattern' && (!value || value.kind === 'nullkeyword')) {
    signature.prologue.push(
      ...defaultStatement(code, state.lower(child(whole, 'right')), index, owner, whole.node, state),
    );
  }
  const received = isRest
    ? state.operations.newArray(code, whole.node)
    : state.operations.newArray(code, target.node, 'host0');
  if (!variable && received === code && isClosure && readInPlace(target, code, state)) return;
  if (!variable)
    signature.prologue.push(
      ...state.operations.destructure(target, { code: received, value: facts.valueOf(target.node) }).map(php.statement),
    );
  else if (received !== code || homesOf(state).of(variable).kind !== 'local')
    signature.prologue.push(php.statement(php.assign(variableCode(variable, target.node, state), received)));
}

/** An override must take as many arguments as what it overrides. */
function padding(node: Node, state: State): Php.Parameter[] {
  const { bases, isForeign, library } = familyOf(node, state);
  const count = parametersOf(node).length;
  const unused = (name: string, options: Parameters<typeof php.parameter>[1]) =>
    localParameter({ name }, php.parameter(name, options));
  if (hasRest(node) || (count === 0 && bases.length === 0 && 'key' in node && state.facts.keyOf(node) === 'toString'))
    return [];
  if (isForeign || (library?.params.length ?? 0) > count || bases.some(hasRest))
    return [unused('unused', { variadic: true })];
  const longest = bases.map(parametersOf).reduce((a, b) => (b.length > a.length ? b : a), []);
  return longest
    .slice(count)
    .map((parameter) => unused((targetOf(parameter) as t.Identifier).name ?? 'unused', { value: php.nullValue() }));
}

export function signatureOf(path: Path, isClosure: boolean, state: State): Signature {
  const { node } = path;
  const signature: Signature = { params: [], prologue: [], docs: [] };
  const list = state.facts.scopes.routines.get(node)?.arguments;
  if (list)
    signature.prologue.push(
      php.statement(
        php.assign(
          variableCode(list, node, state),
          state.operations.newArray(php.call('func_get_args'), node, 'arguments'),
        ),
      ),
    );
  const paths = children(path, 'params');
  paths
    .slice(paths.length - parametersOf(node).length)
    .forEach((parameter, index) => addParameter(signature, parameter, index, node, isClosure, state));
  signature.params.push(...padding(node, state));
  return signature;
}

/** A parameter with a default is `= null` in the signature, and gets its value in the body. */
export default definePlugin(({ php: { nullValue } }) => ({
  name: 'parameters',
  visitor: { AssignmentPattern: () => nullValue() },
}));
