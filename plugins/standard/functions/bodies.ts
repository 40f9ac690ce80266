// The parameters, return type and body of any function. An async function is a generator that the runtime drives:
// `async function f() { await g(); }` → `function f(): Promise { return Promise::run(function () { yield g(); }); }`.
import {
  child,
  isFunction,
  php,
  runtimeCall,
  runtimeClass,
  someNode,
  type Expression,
  type Node,
  type Path,
  type Php,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';
import { parametersOf, type Parameters } from './parameters.ts';

export interface Parts extends Parameters {
  returnType?: string;
  /** With the prologue. */
  body: Statement[];
}

const isPause = (node: Node) =>
  /^(Await|Yield)Expression$/.test(node.type) || (node.type === 'ForOfStatement' && node.await);

const isEffect = ({ type }: Node) => /^(Call|New|Update|Assignment)Expression$/.test(type);

/** `fn` if all that it does is return. */
export function shortestClosure(options: {
  params?: Php.Parameter[];
  returnType?: string;
  body: Statement[];
}): Expression {
  const [only, ...more] = options.body;
  const isShort = more.length === 0 && only?.kind === 'return' && only.expr && !only.leadingComments?.length;
  return isShort ? php.arrowFunction({ ...options, body: only.expr! }) : php.closure(options);
}

/** The runtime would take a generator that the body returns for the body itself. */
function mayReturnGenerator(fn: Node, state: State): boolean {
  const { returned } = state.facts.functionAt(fn) ?? {};
  if (!returned) return true;
  const { sites } = returned;
  return sites.some(({ builtin }) => builtin === 'Generator') || (returned.mayBe('object') && sites.length === 0);
}

function suspendable(fn: t.Function, statements: Statement[], state: State): Statement[] {
  // In PHP, a function is a generator only if it has a `yield`.
  const needsYield = (fn.generator || mayReturnGenerator(fn, state)) && !someNode(fn.body, isPause, isFunction);
  const body = needsYield ? [php.statement(php.yieldFrom(php.array())), ...statements] : statements;
  if (fn.async && fn.generator)
    return [php.returnValue(php.newObject(runtimeClass('AsyncGenerator'), shortestClosure({ body })))];
  if (fn.async) return [php.returnValue(runtimeCall('Promise', 'run', shortestClosure({ body })))];
  // A PHP generator runs nothing until it is resumed, not even the defaults of its parameters.
  const hasEarlyEffects = fn.params.some((parameter) => someNode(parameter, isEffect));
  return hasEarlyEffects ? [php.returnValue(php.invoke(php.closure({ body })))] : body;
}

/** `return value`, or just `return`, as the signature of the function wants it. */
export function returning(value: Path, fn: Node, state: State): Statement[] {
  const { result, conversion } = state.plan.signatures.of(fn);
  const { async, generator } = fn as t.Function;
  const hint = async || generator ? undefined : result.hint;
  if (!value.node) return [php.returnValue(hint && hint !== 'void' ? php.nullValue() : null)];
  if (hint === 'void') return [...state.lowerStatements(value), php.returnValue()];
  const code = state.lower(value);
  return [php.returnValue(conversion ? state.operations.resultForPhp(code, conversion) : code)];
}

function statementsOf(body: Path, fn: Node, state: State): Statement[] {
  const { result, needsFinalReturn } = state.plan.signatures.of(fn);
  if (body.node.type !== 'BlockStatement')
    return result.hint === 'void' ? state.lowerStatements(body) : returning(body, fn, state);
  const statements = state.operations.block(body);
  if (!needsFinalReturn) return statements;
  if (/^\?|null$|^mixed$/.test(result.hint!)) return [...statements, php.returnValue(php.nullValue())];
  // The analysis knows that a final `switch` covers every case. PHP's tools do not.
  const endsInSwitch = statements.at(-1)?.kind === 'switch';
  return endsInSwitch ? [...statements, php.throwValue(php.newObject('\\UnhandledMatchError'))] : statements;
}

/** `leading` are the parameters that come before the function's own. */
export function partsOf(path: Path, state: State, leading: Php.Parameter[] = []): Parts {
  const fn = path.node as t.Function;
  const { hint, doc } = state.plan.signatures.of(fn).result;
  const { params, prologue, docs } = parametersOf(path, leading, state);
  const heading = { params, prologue, returnType: hint, docs: doc ? [...docs, `@return ${doc}`] : docs };
  if (!fn.body) return { ...heading, body: [] };
  const statements = statementsOf(child(path, 'body'), fn, state);
  const body = fn.async || fn.generator ? suspendable(fn, statements, state) : statements;
  return { ...heading, body: [...prologue, ...body] };
}

export function withDocs<T extends Php.Node>(declaration: T, { docs }: Pick<Parts, 'docs'>): T {
  return docs.length > 0 ? php.withComments(declaration, [php.docComment(docs)]) : declaration;
}

/** A declared function or method, and the one that PHP code calls instead, if that is another. */
export function withEntry(declaration: Php.FunctionDeclaration | Php.Method, fn: Node, state: State): Php.Node[] {
  return state.plan.signatures.of(fn).entryForPhp ? state.operations.withEntryForPhp(declaration, fn) : [declaration];
}
