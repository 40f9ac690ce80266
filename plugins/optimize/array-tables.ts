// `counts.get(word)` → `$counts->entries[$word] ?? null`, for a Map or Set whose keys are all strings or all integers.
import {
  child,
  definePlugin,
  inner,
  isMember,
  php,
  runtimeClass,
  tableKeyOf,
  type BuiltinUse,
  type Expression,
  type Path,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';
import { byName, type Form } from '../shared/code/builtins.ts';
import { isAssignable, isUnused, orNull } from '../shared/code/expressions.ts';
import { targetOfLoop } from '../shared/code/patterns.ts';

const keysOf = (path: Path, { facts, plan }: State) => plan.tables.keysOf(facts.valueOf(path).present);
const entriesOf = (path: Path, key: string, state: State) =>
  php.property(state.operations.receiver(path, key).code, 'entries');

const make: Form = (use, state) => {
  const name = use.builtin.name.slice('new '.length);
  const keys = state.plan.tables.keysAt(state.facts.siteAt(use.path, name));
  const kind = keys === 'integer' ? [php.namedArgument('stringKeys', php.boolean(false))] : [];
  return keys && php.newObject(runtimeClass(`Array${name}`), ...use.args, ...kind);
};

/** A method that is given a key of the table's kind. */
const keyed =
  (form: (entry: Expression, use: BuiltinUse, state: State) => ReturnType<Form>): Form =>
  (use, state) => {
    const keys = use.count === use.builtin.params.length && keysOf(use.object!, state);
    if (!keys || tableKeyOf(use.value(0)) !== keys) return undefined;
    return form(php.offset(php.property(use.receiver.code, 'entries'), use.code(0)), use, state);
  };

const has = keyed(
  (entry, use, { plan }) => !plan.tables.contentsOf(use.receiver.value, 'values').mayBeNull && php.isset(entry),
);
const remove = keyed((entry, _, state) => state.usage === 'statement' && isAssignable(entry) && [php.unset(entry)]);
const add = keyed((entry, _, state) => isUnused(state) && isAssignable(entry) && php.assign(entry, php.boolean(true)));
const set = keyed((entry, use, state) => {
  const keepsKey = !state.facts.effects.mayAssign(use.node(1), use.node(0));
  return keepsKey && isUnused(state) && isAssignable(entry) && php.assign(entry, use.code(1));
});

/** The collection that a loop goes through, and which part of each entry it takes. */
function sourceOf(loop: Path<t.ForOfStatement>, state: State): [source: Path, part: string | undefined] {
  const right = inner(loop.get('right'));
  const { node } = right;
  const isCall = node.type === 'CallExpression' && isMember(node.callee) && node.arguments.length === 0;
  const method = isCall ? state.facts.keyOf(node.callee) : undefined;
  const isListing = method === 'keys' || method === 'values' || method === 'entries';
  const source = isListing ? child(right, 'callee.object') : right;
  if (state.facts.valueOf(source).sites[0]?.builtin !== 'Set') return [source, isListing ? method : 'entries'];
  return [source, isListing && method === 'entries' ? undefined : 'keys'];
}

/** What a loop assigns the key and the value to. The key must be a plain variable. */
function targetsOf(target: Path, part: string | undefined): { key?: Path; value?: Path } | undefined {
  const { node } = target;
  if (part === 'values') return { value: target };
  if (part === 'keys') return node.type === 'Identifier' ? { key: target } : undefined;
  const [key, value, ...more] = part === 'entries' && node.type === 'ArrayPattern' ? node.elements : [];
  const isPair = key?.type === 'Identifier' && value && !/Rest|Assignment/.test(value.type) && more.length === 0;
  return isPair ? { key: child(target, 'elements.0'), value: child(target, 'elements.1') } : undefined;
}

/** `for (const [key, value] of map)`, and the same over `keys()`, `values()` or a Set. */
function loop(path: Path<t.ForOfStatement>, state: State): Statement | undefined {
  const { facts, plan, operations } = state;
  const [source, part] = sourceOf(path, state);
  const keys = !path.node.await && keysOf(source, state);
  const targets = keys && targetsOf(targetOfLoop(path), part);
  const table = facts.valueOf(source);
  if (!targets || plan.tables.contentsOf(table, 'keys').mayBeNull) return undefined;
  if (table.sites.some((site) => facts.effects.mayChange(path.node.body, site))) return undefined;
  const entries = entriesOf(source, 'Symbol.iterator', state);
  const [value, setup] = targets.value ? operations.loopTarget(targets.value) : [state.temporary('unused'), []];
  const key = targets.key ? state.lower(targets.key, 'place') : null;
  // PHP has turned a key such as '1' into an integer.
  const cast = key && keys === 'string' ? [php.statement(php.assign(key, php.cast('string', key)))] : [];
  return php.foreach(entries, key, value, [...cast, ...setup, ...operations.body(path.get('body'))]);
}

export default definePlugin(() => ({
  name: 'array-tables',
  isOptimization: true,
  plainForms: ['arrayTable'],
  operations: {
    builtin: byName({
      'new Map': make,
      'new Set': make,
      'Map.get': (use, state) =>
        state.plan.nothing.conversionAt(use.path.node) !== 'tagIfPresent' && keyed(orNull)(use, state),
      'Map.set': set,
      'Map.has': has,
      'Map.delete': remove,
      'Set.add': add,
      'Set.has': has,
      'Set.delete': remove,
    }),
  },
  visitor: {
    MemberExpression(path, state) {
      const isSize = state.facts.keyOf(path) === 'size' && !state.facts.scopes.resolved.has(path.node);
      const object = path.get('object');
      return isSize && keysOf(object, state) && php.call('count', entriesOf(object, 'size', state));
    },
    ForOfStatement: loop,
  },
}));
