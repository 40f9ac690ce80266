// The return type of a function.
import {
  canComplete,
  returnsOf,
  runtimeClass,
  unwrap,
  type Node,
  type State,
  type StaticType,
  type t,
} from 'tusk-php/plugin';
import { docTypeOf } from '../types/doc-types.ts';
import { hintOf, nullable } from '../types/hints.ts';
import { valueIn } from '../values/operand.ts';
import { familyOf } from './overrides.ts';

const hints = new WeakMap<Node, string | undefined>();

/** The types of several declarations as one. */
export function unionOf(types: (StaticType | undefined)[]): StaticType | undefined {
  const known = types.filter((type) => type !== undefined);
  return known.length < 2
    ? known[0]
    : {
        ...known[0],
        parts: known.flatMap(({ parts }) => parts),
        isAny: known.some(({ isAny }) => isAny),
        isNullable: known.some(({ isNullable }) => isNullable),
      };
}

export const libraryHint = (type: string | undefined): string | undefined => type?.replace(/\b(?=[A-Z])(?<!\\)/g, '\\');

function findHint(node: Node, state: State): string | undefined {
  const { flow, checked } = state.analysis;
  const { methods, isForeign, library } = familyOf(node, state);
  const functions = methods as t.FunctionExpression[];
  if (library?.returnType) return libraryHint(library.returnType);
  if (isForeign && state.facts.keyOf(node) === 'toString') return 'string';
  if (node.type === 'ClassMethod' && node.generator && state.facts.keyOf(node) === '@@iterator') return '\\Generator';
  if (state.options.typeHint === false || (node as t.ClassMethod).kind === 'constructor') return undefined;
  const written = functions.filter(({ body }) => body);
  if (written.length > 0 && written.every(({ async, generator }) => generator && async))
    return runtimeClass('AsyncGenerator');
  if (written.length > 0 && written.every(({ async, generator }) => generator && !async)) return '\\Generator';
  if (written.length > 0 && written.every(({ async, generator }) => async && !generator))
    return runtimeClass('Promise');
  const declared = unionOf(methods.map((method) => checked.results.get(method)));
  const returned = written.flatMap((method): (Node | null | undefined)[] =>
    method.body.type === 'BlockStatement' ? returnsOf(method).map(({ argument }) => argument) : [method.body],
  );
  const isPlain = written.every(({ async, generator }) => !async && !generator);
  if (
    isPlain &&
    returned.every((value) => !value) &&
    (declared?.parts.every(({ kind }) => kind === 'undefined') ?? true) &&
    (declared?.parts.length !== 0 || methods.length === 1)
  )
    return 'void';
  const isSelf = (value: Node | null | undefined) => !!value && unwrap(value).type === 'ThisExpression';
  const isMethod = node.type.startsWith('Class') && !(node as t.ClassMethod).static;
  if (
    isMethod &&
    isPlain &&
    returned.length > 0 &&
    returned.every(isSelf) &&
    written.every(({ body }) => !canComplete(body))
  )
    return 'static';
  const hint = hintOf(
    valueIn(
      methods.map((method) => flow.callGraph.callables.get(method)?.result),
      state,
    ),
    declared,
    'result',
    state,
  );
  return returned.some((value) => !value) && isPlain ? nullable(hint) : hint;
}

/** A closure has a return type only if the source gives one. */
export function resultHintOf(node: Node, isClosure: boolean, state: State): string | undefined {
  if (isClosure && !(node as t.Function).returnType) return undefined;
  if (!hints.has(node)) hints.set(node, findHint(node, state));
  return hints.get(node);
}

/** The hint that a function was given, if it has been lowered that far. */
export const givenHintOf = (node: Node): string | undefined => hints.get(node);

export function resultDocOf(node: Node, state: State): string[] {
  const { flow, checked } = state.analysis;
  const type = docTypeOf(
    checked.results.get(node),
    valueIn([flow.callGraph.callables.get(node)?.result], state),
    state,
  );
  return type ? [`@return ${type}`] : [];
}
