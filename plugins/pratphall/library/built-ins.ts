// JavaScript's built-ins, as PHP's own functions.
import {
  child,
  definePlugin,
  inner,
  isJavaScriptGlobal,
  isMember,
  php,
  unwrap,
  type Expression,
  type Member,
  type Node,
  type Path,
  type State,
  type t,
} from 'tusk-php/plugin';
import { negate, reusable } from '../../shared/code/expressions.ts';
import { methodName } from '../names/members.ts';
import { isArray, kindOf, type Kind } from '../types/kinds.ts';
import { orDefault } from '../types/nulls.ts';
import { hasKey } from '../values/keys.ts';
import { ARRAYS } from './arrays.ts';
import { CALLABLES, CONSTANTS, FUNCTIONS } from './globals.ts';
import { patternText, REGEXPS } from './regexps.ts';
import { STRINGS } from './strings.ts';
import { Use, type Rows } from './use.ts';

const NUMBERS: Rows = {
  toFixed: (use) => php.call('number_format', use.self, use.given(0, 0), php.string('.'), php.string('')),
  toString: (use: Use) =>
    use.count > 0 && php.call('base_convert', php.call('strval', use.self), php.number(10), use.arg(0)),
};

const FUNCTION_METHODS: Rows = {
  call: (use) => use.refuseThis(0) ?? php.invoke(use.self, ...use.args.slice(1)),
  apply: (use) => use.refuseThis(0) ?? php.invoke(use.self, ...(use.count > 1 ? [php.spread(use.arg(1))] : [])),
  bind: (use) => use.count === 1 && (use.refuseThis(0) ?? use.self),
};

const OF_ANYTHING: Rows = {
  toString: (use: Use) => use.count === 0 && php.call('strval', use.self),
  valueOf: (use: Use) => use.count === 0 && use.self,
  hasOwnProperty: (use: Use) => use.count === 1 && hasKey(use.object, use.given(0, ''), use.state),
};

const BY_KIND: Partial<Record<Kind, Rows>> = {
  string: STRINGS,
  list: ARRAYS,
  assoc: ARRAYS,
  number: NUMBERS,
  regexp: REGEXPS,
  function: FUNCTION_METHODS,
};

const rowIn = (rows: Rows | undefined, key: string) => (rows && Object.hasOwn(rows, key) ? rows[key] : undefined);

function unsupported(node: Node, name: string, state: State): Expression {
  return state.error(node, `Plain PHP has nothing for this use of ${name}.`, {
    code: 'BUILTIN',
    hint: "Call PHP's own functions, which need no import.",
  });
}

/** The name of one of JavaScript's globals, or of a member of one. */
function javaScriptName(node: Node, state: State): string | undefined {
  const name = state.facts.globalNameOf(node);
  return name && (name.startsWith('JS.') || isJavaScriptGlobal(name)) ? name.replace(/^JS\./, '') : undefined;
}

function globalValue(name: string, node: Node, state: State): Expression {
  if (name === 'undefined') return php.nullValue();
  if (Object.hasOwn(CONSTANTS, name)) return php.constant(CONSTANTS[name]);
  return Object.hasOwn(CALLABLES, name) ? php.callable(CALLABLES[name]) : unsupported(node, name, state);
}

function isBuiltIn(access: Member, state: State): boolean {
  const symbol = state.facts.symbolOf(access);
  return (
    !access.computed &&
    (symbol
      ? symbol.origin === 'javascript' || symbol.origin === 'pct'
      : /^(string|list|number)$/.test(kindOf(access.object, state)))
  );
}

/** The call is JavaScript's, or is a `toString()` that PHP knows as `__toString`. */
function callsBuiltIn(call: t.CallExpression, callee: Member, key: string, state: State): boolean {
  if (callee.object.type === 'Super') return false;
  if (isBuiltIn(callee, state)) return true;
  if (key === 'hasOwnProperty') return !state.facts.symbolOf(callee);
  if (key !== 'toString' || call.arguments.length > 0) return false;
  const declared = state.facts.members.declarationOf(callee);
  return declared?.container.type !== 'ObjectExpression' && methodName(key, state, declared?.node) === '__toString';
}

function callMethod(path: Path, callee: Path<Member>, state: State) {
  const { node } = callee;
  const key = state.facts.keyOf(node)!;
  if (!callsBuiltIn(path.node as t.CallExpression, node, key, state)) return undefined;
  const object = child(callee, 'object');
  const [first, again] = node.type === 'OptionalMemberExpression' ? reusable(state.lower(object), state, 'object') : [];
  const use = new Use(path, object, state, again);
  const code =
    rowIn(BY_KIND[kindOf(node.object, state)], key)?.(use) ||
    rowIn(OF_ANYTHING, key)?.(use) ||
    unsupported(node.property, `"${key}"`, state);
  return first && !Array.isArray(code)
    ? php.ternary(php.bin('===', first, php.nullValue()), php.nullValue(), code)
    : code;
}

function lengthOf(path: Path<Member>, state: State): Expression | undefined {
  const { node } = path;
  const kind = kindOf(node.object, state);
  const isUntyped = kind === 'any' && state.facts.members.named('length').length === 0 && state.usage !== 'place';
  if (!isUntyped && !isArray(kind) && kind !== 'string') return undefined;
  if (state.usage === 'place') return unsupported(node.property, '"length"', state);
  const code = state.lower(child(path, 'object'));
  if (!isUntyped)
    return kind === 'string'
      ? php.call('strlen', orDefault(code, node.object, php.string(''), state))
      : php.call('count', orDefault(code, node.object, php.array(), state));
  const [first, again] = reusable(code, state, 'value');
  return php.ternary(
    php.call('is_string', first),
    php.call('strlen', again),
    php.ternary(php.call('is_array', again), php.call('count', again), php.property(again, 'length')),
  );
}

/** The `a.indexOf` of `a.indexOf(b)`, if that is JavaScript's. */
function searchIn(call: Path, state: State): Path<t.MemberExpression> | undefined {
  if (call.node.type !== 'CallExpression' || call.node.arguments.length !== 1) return undefined;
  const callee = inner(child(call, 'callee'));
  const isSearch =
    callee.node.type === 'MemberExpression' &&
    state.facts.keyOf(callee.node) === 'indexOf' &&
    isBuiltIn(callee.node, state);
  return isSearch ? (callee as Path<t.MemberExpression>) : undefined;
}

/** `a.indexOf(b) != -1` → `str_contains($a, $b)` or `in_array($b, $a, true)`, and `== 0` → `str_starts_with`. */
function containment(path: Path<t.BinaryExpression>, state: State): Expression | undefined {
  const call = inner(child(path, 'left'));
  const callee = searchIn(call, state);
  if (!callee) return undefined;
  const { right, operator } = path.node;
  const test = `${operator} ${state.source.text.slice(right.start!, right.end!)}`;
  const isFound = /^(!==? -1|> -1|>= 0)$/.test(test);
  const isAtStart = /^[!=]==? 0$/.test(test);
  if (!isFound && !isAtStart && !/^(===? -1|< 0)$/.test(test)) return undefined;
  const code = rowIn(
    BY_KIND[kindOf(callee.node.object, state)],
    isAtStart ? 'startsWith' : 'includes',
  )?.(new Use(call, child(callee, 'object'), state)) as Expression | undefined;
  return code && (isFound || (isAtStart && operator.startsWith('=')) ? code : negate(code));
}

export default definePlugin(() => ({
  name: 'built-ins',
  visitor: {
    'CallExpression|OptionalCallExpression|NewExpression'(path: Path, state: State) {
      const callee = inner(child(path, 'callee'));
      const name = javaScriptName(callee.node, state);
      if (name && !/^[\w]+\.[A-Z_\d]+\./.test(name))
        return rowIn(FUNCTIONS, name)?.(new Use(path, callee, state)) || unsupported(callee.node, name, state);
      const isMethod =
        path.node.type !== 'NewExpression' &&
        isMember(callee.node) &&
        !callee.node.computed &&
        !state.facts.scopes.resolved.has(callee.node);
      return isMethod && callMethod(path, callee as Path<Member>, state);
    },
    'Identifier|MemberExpression|OptionalMemberExpression'(path: Path, state: State) {
      const { node } = path;
      const name = javaScriptName(node, state);
      if (name) return globalValue(name, node, state);
      if (!isMember(node) || node.computed) return undefined;
      const key = state.facts.keyOf(node);
      return (
        (key === 'length' && lengthOf(path as Path<Member>, state)) ||
        (key !== 'constructor' && isBuiltIn(node, state) && unsupported(node.property, `"${key}"`, state))
      );
    },
    AssignmentExpression(path, state) {
      const target = unwrap(path.node.left);
      const isCut =
        state.usage === 'statement' &&
        path.node.operator === '=' &&
        isMember(target) &&
        state.facts.keyOf(target) === 'length' &&
        isArray(kindOf(target.object, state));
      return (
        isCut &&
        php.call(
          'array_splice',
          state.lower(child(inner(path.get('left')), 'object'), 'place'),
          state.lower(path.get('right')),
        )
      );
    },
    BinaryExpression: containment,
    RegExpLiteral: ({ node }, state) => patternText(node.pattern, node.flags, node, state),
  },
}));
