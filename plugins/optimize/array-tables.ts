import {
  Trait,
  child,
  definePlugin,
  inner,
  isCall,
  isMember,
  perProgram,
  php,
  runtimeClass,
  type Expression,
  type Node,
  type Path,
  type Site,
  type State,
  type Statement,
  type t,
  type Value,
} from 'tusk-php/plugin';
import { isAssignable, isUnused, orNull } from '../shared/code/expressions.ts';
import { valueIn } from '../standard/values/operand.ts';
import { Use, type Rows } from '../standard/library/use.ts';
import { targetOfLoop } from '../shared/code/patterns.ts';

type Keys = 'string' | 'integer';

const keysIn = (site: Site) => site.slots?.get(site.builtin === 'Map' ? 'key' : 'value');
const kindOf = (keys: Value): Keys | undefined =>
  keys.is('string') ? 'string' : keys.isInteger ? 'integer' : undefined;

/** The Maps and Sets that nothing sees but the program's own calls of their methods, with the kind of their keys. */
const tables = perProgram((state) => {
  const { flow } = state.analysis;
  const receivers = (pattern: RegExp) => {
    const calls = flow.callGraph.invocations.filter(
      ({ node, isDirect, builtins }) => isDirect && isCall(node) && [...builtins].some((name) => pattern.test(name)),
    );
    return new Set(
      calls.flatMap(({ node }) => flow.cells.get((flow.calleeOf(node) as t.MemberExpression).object)?.sites ?? []),
    );
  };
  // Finding the first key of a PHP array crosses all that were deleted before it.
  const [shrinking, listed] = [
    receivers(/^(Map|Set)\.delete$/),
    receivers(/^(Map|Set)\.(keys|values|entries|@@iterator)$/),
  ];
  for (const { receiver } of flow.uses.walks)
    for (const site of flow.cells.get(receiver)?.sites ?? []) listed.add(site);
  const found = new Map<Site, Keys>();
  for (const site of flow.heap.sites) {
    const isPrivate =
      site.kind === 'builtin' &&
      site.node.type === 'NewExpression' &&
      !site.isExposed &&
      !site.isEnumerated &&
      site.written.size === 0 &&
      !site.fields.has('constructor');
    const keys =
      isPrivate && /^(Map|Set)$/.test(site.builtin!) && !(shrinking.has(site) && listed.has(site))
        ? kindOf(valueIn([keysIn(site)], state).without(Trait.ABSENT))
        : undefined;
    if (keys) found.set(site, keys);
  }
  return found;
});

function keysOf(node: Node, state: State): Keys | undefined {
  const value = state.facts.valueOf(node).present;
  const kinds = new Set(value.sites.map((site) => site.builtin === value.sites[0].builtin && tables(state).get(site)));
  return (value.is('object') && !value.has(Trait.UNKNOWN_OBJECT) && kinds.size === 1 && [...kinds][0]) || undefined;
}

const entry = (use: Use) => php.offset(php.property(use.receiver.code, 'entries'), use.code(0));
const stored = (use: Use, value: () => Expression) =>
  isUnused(use.state) && isAssignable(entry(use)) && php.assign(entry(use), value());

const METHODS: Rows = {
  get: (use) => orNull(entry(use)),
  has(use) {
    const values = valueIn(
      use.receiver.value.sites.map((site) => (site.builtin === 'Map' ? site.slots?.get('value') : undefined)),
      use.state,
    );
    return !values.mayBeNull && php.isset(entry(use));
  },
  set: (use) => !use.state.facts.effects.mayAssign(use.node(1), use.node(0)) && stored(use, () => use.code(1)),
  add: (use) => stored(use, () => php.boolean(true)),
  delete: (use) => use.state.usage === 'statement' && isAssignable(entry(use)) && [php.unset(entry(use))],
};

/** `for (const [key, value] of map)`, and the same over `keys()`, `values()` or a Set. */
function loop(path: Path<t.ForOfStatement>, state: State): Statement | undefined {
  const { facts, analysis } = state;
  const right = inner(path.get('right'));
  const callee =
    right.node.type === 'CallExpression' && isMember(right.node.callee) ? child(right, 'callee') : undefined;
  const method = callee && facts.keyOf(callee.node);
  const source = callee && /^(keys|values|entries)$/.test(method ?? '') ? child(callee, 'object') : right;
  const keys = path.node.await ? undefined : keysOf(source.node, state);
  const { sites } = facts.valueOf(source.node);
  if (
    !keys ||
    sites.some((site) => analysis.effects.mayChange(path.node.body, site) || valueIn([keysIn(site)], state).mayBeNull)
  )
    return undefined;
  const target = targetOfLoop(path);
  const part =
    sites[0].builtin === 'Set' ? (method === 'entries' ? undefined : 'keys') : source === right ? 'entries' : method;
  const pair =
    target.node.type === 'ArrayPattern' &&
    target.node.elements.length === 2 &&
    target.node.elements.every((item) => item && !/Rest|Assignment/.test(item.type));
  const key = part === 'keys' ? target : part === 'entries' && pair ? child(target, 'elements.0') : undefined;
  if (part !== 'values' && key?.node.type !== 'Identifier') return undefined;
  const entries = php.property(state.operations.receiver(source, 'Symbol.iterator').code, 'entries');
  const [value, setup] =
    part === 'keys'
      ? [state.temporary('unused'), []]
      : state.operations.loopTarget(part === 'values' ? target : child(target, 'elements.1'));
  const name = key ? state.lower(key, 'place') : null;
  const cast = name && keys === 'string' ? [php.statement(php.assign(name, php.cast('string', name)))] : [];
  return php.foreach(entries, name, value, [...cast, ...setup, ...state.operations.body(path.get('body'))]);
}

/** `counts.get(word)` → `$counts->entries[$word] ?? null`, for a Map or Set whose keys are all strings or all integers. */
export default definePlugin(() => ({
  name: 'array-tables',
  isOptimization: true,
  visitor: {
    NewExpression(path, state) {
      const name = state.facts.globalNameOf(path.node.callee);
      const keys = name && tables(state).get(state.facts.siteAt(path.node, name)!);
      const kind = keys === 'integer' ? [php.namedArgument('stringKeys', php.boolean(false))] : [];
      return keys
        ? php.newObject(runtimeClass(`Array${name}`), ...state.operations.callArguments(path), ...kind)
        : undefined;
    },
    CallExpression(path, state) {
      const { callee, arguments: args } = path.node;
      const key = callee.type === 'MemberExpression' ? state.facts.keyOf(callee) : undefined;
      const keys =
        key && Object.hasOwn(METHODS, key) && args.length === (key === 'set' ? 2 : 1)
          ? keysOf((callee as t.MemberExpression).object, state)
          : undefined;
      if (!keys || args.some(({ type }) => type === 'SpreadElement') || kindOf(state.facts.valueOf(args[0])) !== keys)
        return;
      const use = new Use(path, key!, state, child(path, 'callee.object'));
      return METHODS[key!](use) || php.methodCall(use.receiver.code, key!, ...use.args);
    },
    MemberExpression(path, state) {
      if (
        state.facts.keyOf(path.node) !== 'size' ||
        state.facts.scopes.resolved.has(path.node) ||
        !keysOf(path.node.object, state)
      )
        return;
      return php.call('count', php.property(state.operations.receiver(path.get('object'), 'size').code, 'entries'));
    },
    ForOfStatement: loop,
  },
}));
