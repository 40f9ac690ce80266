// The parameters and the body of any function.
import {
  child,
  children,
  layout,
  localParameter,
  localVariable,
  parametersOf,
  php,
  type Local,
  type Path,
  type Php,
  type PhpParameter,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';
import { targetIn } from '../../shared/code/patterns.ts';
import { Frame, inFrame } from '../names/frames.ts';
import { plainName } from '../names/spelling.ts';
import { localFor } from '../names/variables.ts';
import { isOnOneLine } from '../statements/layout.ts';
import { unpack } from '../values/patterns.ts';
import { shapeOf } from './shapes.ts';

/** Every type allows null in TypeScript 0.8, so every hint does. */
export function parameterFor(
  param: PhpParameter,
  local: Local = { name: plainName(param.name) },
  value: Php.Expression = php.nullValue(),
): Php.Parameter {
  const options = {
    type: param.type && `?${param.type}`,
    value: param.optional && !param.variadic ? value : null,
    variadic: param.variadic,
    byRef: param.byRef,
  };
  return localParameter(local, php.parameter(local.name, options));
}

function parameterOf(given: Path, param: PhpParameter, prologue: Statement[], state: State): Php.Parameter {
  const whole = given.node.type === 'TSParameterProperty' ? child(given, 'parameter') : given;
  const hasDefault = whole.node.type === 'AssignmentPattern';
  const target = targetIn(whole);
  const variable = state.facts.scopes.resolved.get(target.node);
  const local = variable ? localFor(variable, state) : { name: 'item' };
  const value = hasDefault && param.optional ? state.lower(whole) : undefined;
  const fallback =
    hasDefault && (!value || value.kind === 'nullkeyword') ? state.lower(child(whole, 'right')) : undefined;
  if (fallback && fallback.kind !== 'nullkeyword') {
    prologue.push(
      php.ifElse(
        php.bin('===', localVariable(local), php.nullValue()),
        php.statement(php.assign(localVariable(local), fallback)),
      ),
    );
  }
  if (!variable) prologue.push(php.statement(unpack(target, localVariable(local), state)));
  return parameterFor({ ...param, byRef: false }, local, value);
}

function statementsIn(path: Path, state: State): Statement[] {
  const body = child(path, 'body');
  if (body.node.type === 'BlockStatement') return state.operations.body(body);
  const { parts } = state.facts.typeOf(body.node);
  const isVoid =
    body.node.type === 'CallExpression' && parts.length > 0 && parts.every(({ kind }) => kind === 'undefined');
  return isVoid ? state.lowerStatements(body) : [php.returnValue(state.lower(body))];
}

/** What the body has asked for: `global $a;` and `$arguments = func_get_args();` */
export function openingOf({ globals, arguments: list }: Frame): Statement[] {
  return [
    ...(globals.size > 0 ? [php.global(...globals)] : []),
    ...(list ? [php.statement(php.assign(localVariable(list), php.call('func_get_args')))] : []),
  ];
}

/** `setUp` gives the statements between the defaults and the body. */
export function partsOf(
  path: Path,
  kind: Frame['kind'],
  state: State,
  setUp = (): Statement[] => [],
): { params: Php.Parameter[]; body: Php.Block } {
  const node = path.node as t.Function;
  return inFrame(kind, node, state, (frame) => {
    const prologue: Statement[] = [];
    const given = children(path, 'params').slice(node.params.length - parametersOf(node).length);
    const params = shapeOf([node], state).params.map((param, index) =>
      index < given.length ? parameterOf(given[index], param, prologue, state) : parameterFor(param),
    );
    prologue.push(...setUp());
    const statements = statementsIn(path, state);
    const added = [...openingOf(frame), ...prologue];
    const body = php.block([...added, ...statements]);
    const mayStay = kind === 'closure' || !state.options.functionBraceNewline;
    return {
      params,
      body: mayStay && isOnOneLine(node.body) && added.length === 0 ? layout.keepOnOneLine(body) : body,
    };
  });
}
