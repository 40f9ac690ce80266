import {
  append,
  definePlugin,
  isMember,
  localOf,
  localParameter,
  localVariable,
  perProgram,
  php,
  presentParts,
  runtimeCall,
  walkPhp,
  type Expression,
  type Node,
  type Path,
  type Php,
  type State,
  type t,
  type Value,
} from 'tusk-php/plugin';
import { calleeOf } from '../functions/calls.ts';
import { familyOf } from '../functions/overrides.ts';
import { homesOf } from '../modules/homes.ts';
import { valueIn } from '../values/operand.ts';
import { holding, isCalledBack, isDictionary, isExposed } from './from-php.ts';
import { mayHoldShared, withArrays, withLists } from './to-php.ts';

type PhpFunction = Php.Method | Php.Closure | Php.ArrowFunc | Extract<Php.Statement, { kind: 'function' }>;

/** A function whose result PHP callers cannot take as it is. */
interface Crossing {
  value: Value;
  isRecord: boolean;
  /** The program's own calls, which need the result unconverted. */
  calls: Node[];
}

const INNER = 'Unconverted';
const FUNCTIONS = new Set(['function', 'method', 'closure', 'arrowfunc']);
const SHARED_HINT = /\\\S*?\\(JsArray|Queue)\b/g;

/** By the name of the method. What a list or a dictionary holds is no method. */
const unfollowedCalls = perProgram(({ facts, analysis }) => {
  const calls = new Map<string | undefined, Node[]>();
  for (const [call, { isUntraced }] of analysis.flow.callGraph.calls) {
    const callee = analysis.flow.calleeOf(call);
    const isTable =
      isMember(callee) &&
      callee.computed &&
      presentParts(facts.typeOf(callee.object)).every((part) => part.kind === 'array' || isDictionary(part));
    if (isUntraced && isMember(callee) && !isTable) append(calls, facts.keyOf(callee), call);
  }
  return calls;
});

/** Every call that the program makes of a function. Undefined if one of them does not name it. */
export function callsOf(node: Node, state: State): Node[] | undefined {
  const { flow, bindings: scopes } = state.analysis;
  const callable = flow.callGraph.callableOf(node);
  const variable = homesOf(state).declaredAs(node);
  const key = (node as t.ClassMethod).key;
  const namesIt = (call: Node) => {
    const callee = call.type === 'CallExpression' ? flow.calleeOf(call) : undefined;
    if (!callee || variable)
      return !!callee && scopes.resolved.get(callee) === variable && homesOf(state).of(variable!).kind === 'function';
    return (
      isMember(callee) &&
      !callee.computed &&
      (node as t.ClassMethod).kind === 'method' &&
      state.facts.symbolOf(callee)?.declaredName === key
    );
  };
  const known = [...callable.callers].filter(({ builtins }) => !builtins.has('PHP'));
  if (
    !known.every((call) => call.isDirect && call.targets.size === 1 && call.builtins.size === 0 && namesIt(call.node))
  )
    return undefined;
  if (!callable.isUntraced) return known.map((call) => call.node);
  if (!key) return undefined;

  // A call on an object that came from PHP is not followed, but its type says which method is meant.
  const unfollowed = [state.facts.keyOf(node), undefined].flatMap((name) => unfollowedCalls(state).get(name) ?? []);
  const isAnother = (call: Node) => {
    const symbol = state.facts.symbolOf(flow.calleeOf(call));
    return symbol?.owner?.kind === 'class' && symbol.declaredName !== key;
  };
  const ours = unfollowed.filter((call) => !isAnother(call));
  return ours.every(namesIt) ? [...new Set([...known.map((call) => call.node), ...ours])] : undefined;
}

function crossingOf(node: Node, state: State): Crossing | undefined {
  const { flow, checked } = state.analysis;
  const isCallback = isCalledBack(node, state);
  if (!isCallback && !isExposed(node, state)) return undefined;
  const { methods, library } = familyOf(node, state);
  if ((methods as t.ClassMethod[]).some(({ async, generator, kind }) => async || generator || kind === 'constructor'))
    return undefined;
  const value = valueIn(
    methods.map((method) => flow.callGraph.callables.get(method)?.result),
    state,
  );
  const mustBeArray = /^\??(array|iterable)\b/.test(library?.returnType ?? '') && value.mayBe('object');
  const isRecord = mustBeArray || methods.every((method) => holding(checked.results.get(method), isDictionary));
  const isPassedThrough =
    value.sites.length === 0 && !isCallback && methods.every((method) => checked.results.get(method)?.isAny);
  if (!isRecord && (isPassedThrough || !mayHoldShared(value, true, state))) return undefined;
  const found = methods.map((method) => (flow.callGraph.callables.has(method) ? callsOf(method, state) : []));
  const calls = found.flatMap((each) => each ?? []);
  if (found.every(Boolean) && (calls.length === 0 || methods.length === 1)) return { value, isRecord, calls };
  // PHP code insists on an array, so the program gets the same. It can take one only if it is ready for any value.
  const isUnfollowed = methods.every((method) =>
    [...(flow.callGraph.callables.get(method)?.callers ?? [])].every(
      ({ isUntraced, builtins }) => isUntraced || builtins.has('PHP'),
    ),
  );
  return isCallback && isUnfollowed ? { value, isRecord, calls: [] } : undefined;
}

const crossings = perProgram((state) => {
  const all = new Map<Node, Crossing>();
  for (const { node, isExposed, isUntraced } of Array.from(state.analysis.flow.callGraph.callables.values())) {
    const crossing =
      (isExposed || isUntraced) && /Function|Method/.test(node.type) ? crossingOf(node, state) : undefined;
    if (crossing) for (const method of familyOf(node, state).methods) all.set(method, crossing);
  }
  const called = new Map([...all].flatMap(([node, { calls }]) => calls.map((call) => [call, node] as const)));
  return { all, called };
});

function converted(code: Expression, { value, isRecord }: Crossing, state: State): Expression {
  if (code.kind === 'nullkeyword' || code.kind === 'throw') return code;
  if (isRecord) return withArrays({ code, value }, true, state);
  const isInObjects =
    value.mayBe('object') ||
    mayHoldShared(
      valueIn(
        value.sites.map(({ every }) => every),
        state,
      ),
      true,
      state,
    );
  return isInObjects ? runtimeCall('Host', 'toLists', code) : withLists({ code, value }, state);
}

/** The result's hint and PHPDoc, for PHP arrays. */
function describeResult(lowered: PhpFunction, { isRecord }: Crossing): void {
  const { type, nullable } = lowered;
  const names = (type?.kind === 'uniontype' ? type.types : type ? [type] : []).map((part) =>
    'name' in part ? String(part.name) : (part as { raw: string }).raw,
  );
  const hints = new Set(
    names.map((name) => (isRecord && name === 'object' ? 'array' : name.replace(SHARED_HINT, 'array'))),
  );
  if (type)
    Object.assign(
      lowered,
      pickType(php.closure({ returnType: (nullable ? '?' : '') + [...hints].join('|'), body: [] })),
    );
  lowered.leadingComments &&= lowered.leadingComments.map((comment) => ({
    ...comment,
    value: comment.value.replace(/(?<=@return ).*?(?= \*\/|$)/m, (doc) =>
      isRecord
        ? `array<mixed>${/\|null$/.exec(doc)?.[0] ?? ''}`
        : doc.replace(SHARED_HINT, 'list').replace(/\biterable</g, 'list<'),
    ),
  }));
}

const pickType = ({ type, nullable }: Php.Closure) => ({ type, nullable });

function convertResults(lowered: PhpFunction, crossing: Crossing, state: State): void {
  if (lowered.kind === 'arrowfunc') lowered.body = converted(lowered.body, crossing, state);
  else if (lowered.body) {
    walkPhp(lowered.body, (part) => {
      if (part.kind === 'return' && part.expr) part.expr = converted(part.expr, crossing, state);
      return !FUNCTIONS.has(part.kind) && part.kind !== 'return';
    });
  }
  describeResult(lowered, crossing);
}

/** The function keeps its name for PHP callers, and its body moves to one that the program calls. */
function split(lowered: Php.Method, node: Node, crossing: Crossing, state: State): Php.Method[] {
  const name = lowered.name.name + INNER;
  const params = lowered.arguments.map((parameter) =>
    localParameter({ name: localOf(parameter.name)?.name ?? parameter.name.name }, parameter),
  );
  let countsArguments = false;
  walkPhp(
    lowered.body!,
    (part) => void (countsArguments ||= part.kind === 'name' && /func_(num|get)_args$/.test(part.name)),
  );
  const passed = params.map(({ name: own, variadic }) =>
    variadic ? php.spread(localVariable(localOf(own)!)) : localVariable(localOf(own)!),
  );
  const args = countsArguments ? [php.spread(php.call('func_get_args'))] : passed;
  const variable = homesOf(state).declaredAs(node);
  const call = variable
    ? php.call((homesOf(state).of(variable) as { name: string }).name + INNER, ...args)
    : lowered.isStatic
      ? php.staticCall('static', name, ...args)
      : php.methodCall(php.variable('this'), name, ...args);
  const outer = { ...lowered, arguments: params, body: php.block([php.returnValue(converted(call, crossing, state))]) };
  describeResult(outer, crossing);
  const tags =
    lowered.leadingComments?.flatMap(({ value }) => value.match(/@(param|return|template) .*?(?= \*\/|$)/gm) ?? []) ??
    [];
  return [
    outer,
    { ...lowered, name: { ...lowered.name, name }, leadingComments: [php.docComment(['@internal', ...tags])] },
  ];
}

function callInner(path: Path, state: State): Expression {
  const lowered = state.next();
  let isDone = false;
  walkPhp(lowered, (part) => {
    if (isDone || part.kind !== 'call') return !isDone;
    const what = part.what as Php.Name | Php.PropertyLookup;
    const named = what.kind === 'name' ? what : (what.offset as Php.Identifier);
    // An object whose class is not certain is called through the runtime, by the name of the method.
    const dynamic =
      named.name === 'call' && what.kind !== 'name' && state.facts.keyOf(calleeOf(path).node) !== 'call'
        ? part.arguments[1]
        : undefined;
    if (dynamic?.kind === 'string') part.arguments[1] = php.string(dynamic.value + INNER);
    else named.name += INNER;
    isDone = true;
    return false;
  });
  return lowered;
}

/** `return this.items` → `return $this->items->items;` where PHP code is the caller, and `(array)` for a record. */
export default definePlugin(() => ({
  name: 'php-callers',
  visitor: {
    'Function|TSDeclareMethod'(path: Path, state: State) {
      const crossing = crossings(state).all.get(path.node);
      if (!crossing) return;
      const result = state.next<Php.Node | Php.Node[]>();
      let lowered: PhpFunction | undefined;
      for (const root of [result].flat())
        walkPhp(root, (part) => !(lowered ??= FUNCTIONS.has(part.kind) ? (part as PhpFunction) : undefined));
      if (lowered && crossing.calls.length > 0) return split(lowered as Php.Method, path.node, crossing, state);
      if (lowered) convertResults(lowered, crossing, state);
      return result;
    },
    CallExpression(path, state) {
      return crossings(state).called.has(path.node) ? callInner(path, state) : undefined;
    },
  },
}));
