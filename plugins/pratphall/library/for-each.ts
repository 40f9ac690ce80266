// `list.forEach((a) => …)` → `foreach ($list as $a) { … }`, with `return` as `continue`.
import {
  child,
  children,
  definePlugin,
  inner,
  isFunctionLiteral,
  php,
  type Node,
  type Path,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';
import { isAssignable } from '../../shared/code/expressions.ts';
import { isForEach, isPctBlock } from '../../shared/pct/blocks.ts';
import { exitFrom } from '../../shared/pct/exits.ts';
import { hasTag } from '../names/members.ts';
import { settled } from '../statements/jumps.ts';
import { libraryClassOf } from '../types/host-methods.ts';
import { isArray, kindOf } from '../types/kinds.ts';
import { patternOf } from '../values/patterns.ts';
import { callEach } from './callbacks.ts';
import { Use } from './use.ts';

/** By callback: the call that has made it the body of a loop. */
const inlined = new WeakMap<Node, Node>();

/** An array, or a PHP class that `foreach` can go through and that has no `forEach` of its own. */
function isIterable({ callee }: t.CallExpression, state: State): boolean {
  const { object } = callee as t.MemberExpression;
  const origin = state.facts.symbolOf(callee)?.origin;
  const { id } = (state.facts.members.declarationOf(callee)?.container ?? {}) as t.ClassDeclaration;
  const owner = id && state.facts.scopes.resolved.get(id);
  const isTraversable = () =>
    !!owner &&
    [owner, ...state.facts.typeNames.ancestorsOf(owner)]
      .map((type) => libraryClassOf(type, state))
      .some((type) => type?.name === 'Traversable' || type?.interfaces.includes('Traversable'));
  // `tusk declare` tags a `forEach` that is a real method.
  const isStandIn =
    origin === 'ambient' && !hasTag(state.facts.members.declarationOf(callee)?.node, 'php') && isTraversable();
  // PHP 5 let no method have this name, so on `any` it means the loop unless the program declares one.
  const isUntyped = state.facts.typeOf(object).isAny && state.facts.members.named('forEach').length === 0;
  return isArray(kindOf(object, state)) || origin === 'php' || isStandIn || isUntyped;
}

function canInline(node: Node, state: State): node is t.FunctionExpression {
  if (!isFunctionLiteral(node) || node.async || node.generator || node.params.length > 3) return false;
  const hasOwnNames =
    state.facts.scopes.routines.get(node)!.arguments || (node.type === 'FunctionExpression' && node.id);
  return (
    !hasOwnNames &&
    node.params.every(({ type }, index) => type === 'Identifier' || (index === 0 && type === 'ArrayPattern'))
  );
}

function inline(use: Use, callback: Path<t.FunctionExpression>): Statement[] {
  const { state, path } = use;
  inlined.set(callback.node, path.node);
  const [item, key, whole] = children(callback, 'params');
  const source = whole ? php.assign(patternOf(whole, state), use.self) : use.self;
  const value = item ? patternOf(item, state) : state.temporary('item');
  const isReference =
    item?.node.type === 'Identifier' &&
    item.node.name.startsWith('$') &&
    value.kind === 'variable' &&
    isAssignable(source);
  const keyVariable = key ? patternOf(key, state) : null;
  const body = state.operations.body(child(callback, 'body'));
  const loop = settled(
    path.node,
    php.foreach(source, keyVariable, isReference ? php.reference(value) : value, body),
    state,
  );
  const last = body.at(-1);
  if (last?.kind === 'continue' && !last.level && !last.leadingComments) body.pop();
  // The variable would stay bound to the last item.
  return isReference ? [loop, php.unset(value)] : [loop];
}

export default definePlugin(() => ({
  name: 'for-each',
  visitor: {
    CallExpression(path, state) {
      if (!isForEach(path.node) || path.node.arguments.length === 0 || !isIterable(path.node, state)) return;
      const use = new Use(path, child(path, 'callee.object'), state);
      const callback = inner(use.paths[0]);
      return (
        use.refuseThis(1) ??
        (use.isStatement && canInline(callback.node, state)
          ? inline(use, callback as Path<t.FunctionExpression>)
          : callEach(use))
      );
    },
    ReturnStatement(path, state) {
      let routine = state.facts.scopes.routineOf(path.node);
      while (isPctBlock(routine.node, state)) routine = routine.parent!;
      const call = inlined.get(routine.node);
      const hasEffects = call && path.node.argument && !/Literal|Identifier/.test(path.node.argument.type);
      return (
        call && [
          ...(hasEffects ? state.lowerStatements(child(path, 'argument')) : []),
          exitFrom(call, 'continue', path.node),
        ]
      );
    },
  },
}));
