// The parts of any function, and the closure that they make.
import {
  arityOf,
  canComplete,
  child,
  inferredName,
  isFunction,
  localParameter,
  php,
  runtimeCall,
  runtimeClass,
  someNode,
  transient,
  type Expression,
  type Node,
  type Path,
  type Php,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';
import { signatureOf, type Signature } from './parameters.ts';
import { resultDocOf, resultHintOf } from './results.ts';
import { isInspected, needsFunctionObject, selfOf, takesThis } from './this.ts';

export interface Parts extends Signature {
  returnType?: string;
  body: Statement[];
}

const pauses = (body: Node) =>
  someNode(
    body,
    (node) => /^(Await|Yield)Expression$/.test(node.type) || (node.type === 'ForOfStatement' && node.await),
    isFunction,
  );

/** `fn` if all that it does is return. */
function shortest(options: { params?: Php.Parameter[]; returnType?: string; body: Statement[] }): Expression {
  const [only, ...more] = options.body;
  const isShort = more.length === 0 && only?.kind === 'return' && only.expr && !only.leadingComments?.length;
  return isShort ? php.arrowFunction({ ...options, body: only.expr! }) : php.closure(options);
}

/** An async function is a generator that the runtime drives, and a generator in PHP is a function with a `yield`. */
function suspendable(node: t.Function, statements: Statement[], state: State): Statement[] {
  const mayGiveGenerator = () => {
    const returned = state.plan.values.in(state.analysis.flow.callGraph.callableOf(node).returned);
    return (
      returned.sites.some(({ builtin }) => builtin === 'Generator') ||
      (returned.mayBe('object') && returned.sites.length === 0)
    );
  };
  const needsYield = (node.generator || (node.async && mayGiveGenerator())) && !pauses(node.body);
  const body = needsYield ? [php.statement(php.yieldFrom(php.array())), ...statements] : statements;
  // A PHP generator runs nothing until it is resumed, not even the defaults of its parameters.
  const hasEarlyEffects =
    node.generator &&
    node.params.some((parameter) =>
      someNode(parameter, ({ type }) => /^(Call|New|Update|Assignment)Expression$/.test(type)),
    );
  if (!node.async) return hasEarlyEffects ? [php.returnValue(php.invoke(php.closure({ body })))] : body;
  return [
    php.returnValue(
      node.generator
        ? php.newObject(runtimeClass('AsyncGenerator'), shortest({ body }))
        : runtimeCall('Promise', 'run', shortest({ body })),
    ),
  ];
}

export function partsOf(path: Path, isClosure: boolean, state: State): Parts {
  const node = path.node as t.Function;
  const signature = signatureOf(path, isClosure, state);
  const returnType = resultHintOf(node, isClosure, state);
  const docs = [...signature.docs, ...(isClosure ? [] : resultDocOf(node, state))];
  if (!node.body) return { ...signature, docs, returnType, body: [] };
  const block = child(path, 'body');
  const isVoid =
    !node.async &&
    !isClosure &&
    state.facts.returnTypeOf(node)?.parts.every(({ kind }) => kind === 'undefined') &&
    !returnType;
  if (
    node.body.type !== 'BlockStatement' &&
    isVoid &&
    /Call/.test(node.body.type) &&
    state.facts.valueOf(node.body).is('undefined')
  ) {
    return {
      ...signature,
      docs,
      returnType: state.options.typeHint === false ? undefined : 'void',
      body: [...signature.prologue, ...state.lowerStatements(block)],
    };
  }
  const statements =
    node.body.type === 'BlockStatement' ? state.operations.block(block) : [php.returnValue(state.lower(block))];
  const fallsOff =
    node.body.type === 'BlockStatement' &&
    !node.async &&
    !node.generator &&
    canComplete(node.body) &&
    /^\?|null$|^mixed$/.test(returnType ?? '');
  // The checker knows that a final `switch` covers every case. PHP's tools do not.
  const isExhaustive =
    !fallsOff &&
    !node.async &&
    !node.generator &&
    !!returnType &&
    returnType !== 'void' &&
    statements.at(-1)?.kind === 'switch' &&
    canComplete(node.body);
  if (isExhaustive) statements.push(php.throwValue(php.newObject('\\UnhandledMatchError')));
  return {
    ...signature,
    docs,
    returnType,
    body: [
      ...signature.prologue,
      ...suspendable(node, fallsOff ? [...statements, php.returnValue(php.nullValue())] : statements, state),
    ],
  };
}

export function withDocs<T extends Php.Node>(declaration: T, { docs }: Pick<Parts, 'docs'>): T {
  return docs.length > 0 ? php.withComments(declaration, [php.docComment(docs)]) : declaration;
}

export function closureOf(path: Path, state: State): Expression {
  const { node } = path;
  const { params, returnType, body } = partsOf(path, true, state);
  const isAccessor = node.type === 'ObjectMethod' && node.kind !== 'method';
  const hasSelf = isAccessor || takesThis(node, state);
  const self = hasSelf ? [localParameter(selfOf(node), php.parameter('self'))] : [];
  const list = hasSelf && state.facts.scopes.routines.get(node)!.arguments ? body[0] : undefined;
  if (
    list?.kind === 'expressionstatement' &&
    list.expression.kind === 'assign' &&
    list.expression.right.kind === 'call'
  ) {
    list.expression.right = php.call('array_slice', list.expression.right, php.number(1));
  }
  const closure = shortest({ params: [...self, ...params], returnType, body });
  if (isAccessor) return closure;
  const about = isInspected(node, state)
    ? [php.string(inferredName(node, state.facts.scopes.consumerOf(node)[0])), php.number(arityOf(node))]
    : [];
  if (hasSelf || needsFunctionObject(node, state))
    return runtimeCall('JsFunction', hasSelf ? 'withThis' : 'of', closure, ...about);
  return state.analysis.closures.isTransient(node) ? transient(closure) : closure;
}
