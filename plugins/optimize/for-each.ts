// `list.forEach((a) => …)` → `foreach ($list as $a) { … }`, with `return` as `continue`.
import {
  Trait,
  child,
  children,
  definePlugin,
  inner,
  isFunctionLiteral,
  levelsTo,
  listOf,
  php,
  returnsOf,
  type Node,
  type Operand,
  type Path,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';

function canInline(node: Node, state: State): node is t.ArrowFunctionExpression {
  if (!isFunctionLiteral(node) || node.async || node.generator || node.params.length > 2) return false;
  const { scopes } = state.facts;
  const { thisUses, arguments: list } = scopes.routines.get(node)!;
  const hasOwnNames =
    thisUses.length > 0 ||
    list ||
    (node.type === 'FunctionExpression' && node.id) ||
    [...scopes.scopes.get(node)!.variables.values()].some(({ kind }) => kind === 'var');
  const hasPlainParameters = node.params.every(
    ({ type }, index) => type === 'Identifier' || (index === 0 && /^(Array|Object)Pattern$/.test(type)),
  );
  return (
    !hasOwnNames &&
    hasPlainParameters &&
    returnsOf(node).every(
      (exit) => levelsTo(exit, (around) => around === node, state.facts.scopes.parents) !== undefined,
    )
  );
}

function kindOf(receiver: Node, callback: Node, state: State): 'array' | 'Map' | 'Set' | undefined {
  const value = state.facts.valueOf(receiver).present;
  if (value.is('array')) {
    // The loop skips a hole by its null, so nothing else can be null.
    const hidesHoles =
      state.plan.arrays.mayHaveHoles(value) && state.facts.itemsOf(value).has(Trait.NULLISH & ~Trait.HOLE);
    return !hidesHoles && state.facts.staysUnchanged(value, callback) ? 'array' : undefined;
  }
  const isAll = (name: string) =>
    value.is('object') &&
    !value.has(Trait.UNKNOWN_OBJECT) &&
    value.sites.every((site) => site.kind === 'builtin' && site.builtin === name);
  if (isAll('Map')) return 'Map';
  return isAll('Set') && (callback as t.Function).params.length < 2 ? 'Set' : undefined;
}

function loopOf(kind: string, receiver: Operand, callback: Path, state: State): Statement {
  const [item, second] = children(callback, 'params');
  const skipsHoles = kind === 'array' && state.plan.arrays.mayHaveHoles(receiver.value);
  const [value, setup] = item ? state.operations.loopTarget(item) : [state.temporary('item'), []];
  const skip =
    skipsHoles && value.kind === 'variable'
      ? [php.ifElse(php.bin('===', value, php.nullValue()), [php.continueLoop()])]
      : [];
  const key = second ? state.lower(second, 'place') : null;
  const body = [...skip, ...setup, ...state.operations.body(child(callback, 'body'))];
  if (body.at(-1)?.kind === 'continue') body.pop();
  if (kind === 'Map') return php.foreach(receiver.code, null, php.list([key, value]), body);
  return php.foreach(kind === 'array' ? listOf(receiver) : receiver.code, key, value, body);
}

export default definePlugin(() => {
  /** The callbacks that are being lowered as the bodies of loops. */
  const inlined = new Set<Node>();
  return {
    name: 'for-each',
    isOptimization: true,
    visitor: {
      CallExpression(path, state) {
        const callee = state.usage === 'statement' ? inner(child(path, 'callee')) : undefined;
        if (callee?.node.type !== 'MemberExpression' || state.facts.keyOf(callee) !== 'forEach') return;
        const [callback, ...more] = children(path, 'arguments').map(inner);
        if (!callback || more.length > 0 || !canInline(callback.node, state)) return;
        const kind = kindOf(callee.node.object, callback.node, state);
        if (!kind) return;
        inlined.add(callback.node);
        const loop = loopOf(kind, state.operations.receiver(child(callee, 'object'), 'forEach'), callback, state);
        inlined.delete(callback.node);
        return loop;
      },
      ReturnStatement(path, state) {
        const { scopes } = state.facts;
        const { node } = scopes.routineOf(path.node);
        if (!inlined.has(node)) return;
        const { argument } = path.node;
        const hasEffects = argument && !/^((?!Template)\w+Literal|Identifier)$/.test(argument.type);
        const levels = levelsTo(path.node, (around) => around === node, scopes.parents)!;
        return [...(hasEffects ? state.lowerStatements(child(path, 'argument')) : []), php.continueLoop(levels + 1)];
      },
    },
  };
});
