// Parameters, and the statements that run before the body. One with a default is `= null` in the signature, and gets
// its value there: `(size = next())` → `($size = null) { $size ??= next(); … }`.
import {
  Trait,
  child,
  children,
  localParameter,
  localVariable,
  php,
  type Expression,
  type Local,
  type Node,
  type ParameterPlan,
  type Path,
  type Php,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';
import { targetIn } from '../../shared/code/patterns.ts';
import { taggedNull } from '../../shared/code/operands.ts';

export interface Parameters {
  params: Php.Parameter[];
  /** What runs first: conversions, defaults and patterns. */
  prologue: Statement[];
  docs: string[];
}

/** Where a parameter is. PHP's position is one more than JavaScript's where `this` is passed first. */
interface Position {
  fn: Node;
  index: number;
  phpIndex: number;
}

const assignment = (target: Expression, value: Expression) => php.statement(php.assign(target, value));

function defaultStatement(variable: Expression, pattern: Path, at: Position, state: State): Statement {
  const fallback = state.lower(child(pattern, 'right'));
  const given = state.facts.functionAt(at.fn)?.parameters[at.index] ?? state.facts.valueWith(0);
  const declared = state.facts.typeOf((pattern.node as t.AssignmentPattern).left);
  // Where the arguments are not followed, the declared type says whether null can be one.
  const takesNull = !given.has(Trait.UNTRACED) || declared.isAny || declared.parts.some(({ kind }) => kind === 'null');
  if (!given.has(Trait.NULL) || !takesNull) return php.statement(php.assign(variable, fallback, '??='));
  const isLeftOut = php.bin('<=', php.call('func_num_args'), php.number(at.phpIndex));
  return php.ifElse(isLeftOut, [assignment(variable, fallback)]);
}

/** Gives the argument to the parameter's variable or pattern, unless the PHP parameter is that already. */
function binding(whole: Path, code: Expression, state: State): Statement[] {
  const { facts, plan, operations } = state;
  const target = targetIn(whole);
  const variable = facts.scopes.resolved.get(target.node);
  const isRest = whole.node.type === 'RestElement';
  const received = isRest ? operations.newArray(code, whole.node) : operations.newArray(code, target.node, 'host0');
  if (!variable)
    return operations.destructure(target, { code: received, value: facts.valueOf(target.node) }).map(php.statement);
  const isInPlace = received === code && plan.names.storageOf(variable).kind === 'local';
  return isInPlace ? [] : [assignment(operations.variable(variable, target.node), received)];
}

function declarationOf(whole: Path, local: Local, plan: ParameterPlan, state: State): Php.Parameter {
  const optional = () => (whole.node.type === 'AssignmentPattern' ? state.lower(whole) : php.nullValue());
  const written = php.parameter(local.name, {
    type: plan.hint,
    value: plan.isOptional ? optional() : undefined,
    variadic: whole.node.type === 'RestElement',
    byRef: plan.isReferenceInHost,
  });
  return state.operations.parameter(plan.node, localParameter(local, written));
}

function addParameter(all: Parameters, path: Path, plan: ParameterPlan, at: Position, state: State): void {
  const { locals } = state.plan;
  const whole = path.node.type === 'TSParameterProperty' ? child(path, 'parameter') : path;
  const { node: target } = targetIn(whole);
  const variable = state.facts.scopes.resolved.get(target);
  const local = variable ? locals.of(variable) : locals.ofPattern(target);
  const code = localVariable(local);
  all.params.push(declarationOf(whole, local, plan, state));
  if (plan.doc) all.docs.push(`@param ${plan.doc} $${local.name}`);
  if (plan.conversion) all.prologue.push(assignment(code, state.operations.argumentFromPhp(code, plan.conversion)));
  if (plan.tagsNull) all.prologue.push(php.statement(php.assign(code, taggedNull(), '??=')));
  if (plan.defaultIn === 'body') all.prologue.push(defaultStatement(code, whole, at, state));
  all.prologue.push(...binding(whole, code, state));
}

/** `arguments` */
function argumentList(fn: Node, skipped: number, state: State): Statement[] {
  const variable = state.facts.scopes.routines.get(fn)?.arguments;
  if (!variable) return [];
  const given = php.call('func_get_args');
  const list = skipped > 0 ? php.call('array_slice', given, php.number(skipped)) : given;
  return [assignment(state.operations.variable(variable, fn), state.operations.newArray(list, fn, 'arguments'))];
}

/** `leading` are those that come before the function's own. */
export function parametersOf(path: Path, leading: Php.Parameter[], state: State): Parameters {
  const fn = path.node;
  const { parameters, unused } = state.plan.signatures.of(fn);
  const all: Parameters = { params: [...leading], prologue: argumentList(fn, leading.length, state), docs: [] };
  const paths = children(path, 'params');
  for (const [index, given] of paths.slice(paths.length - parameters.length).entries())
    addParameter(all, given, parameters[index], { fn, index, phpIndex: index + leading.length }, state);
  for (const { name, isVariadic } of unused) {
    const options = isVariadic ? { variadic: true } : { value: php.nullValue() };
    all.params.push(localParameter({ name }, php.parameter(name, options)));
  }
  return all;
}
