import {
  Trait,
  child,
  definePlugin,
  perProgram,
  php,
  runtimeCall,
  runtimeClass,
  someNode,
  type Path,
  type Php,
  type Site,
  type State,
  type t,
  type Value,
} from 'tusk-php/plugin';
import { mentionsTypeError } from '../places/receivers.ts';

const isThrowable = (site: Site) => /Error$|Exception$/.test(site.builtin ?? '') || !!site.info?.root.ambientBase;

function isAlwaysThrowable(value: Value, node: t.Node, state: State): boolean {
  const isHosts = node.type === 'NewExpression' && state.analysis.flow.callGraph.calls.get(node)?.builtins.has('PHP');
  return !!isHosts || (value.is('object') && !value.has(Trait.UNKNOWN_OBJECT) && value.sites.every(isThrowable));
}

/** PHP throws only exceptions, so any other value travels in one. */
export const throwsOtherValues = perProgram(({ analysis: { flow } }) => {
  const { bits, sites } = flow.boundary.thrown;
  return (bits & (Trait.PRIMITIVE | Trait.NULLISH | Trait.UNKNOWN_ARRAY)) !== 0 || !sites.every(isThrowable);
});

function catchClause(path: Path<t.TryStatement>, state: State): Php.Catch {
  const handler = child<t.CatchClause>(path, 'handler');
  const parameter = child(handler, 'param');
  const body = state.operations.block(child(handler, 'body'));
  const { bindings: scopes, flow } = state.analysis;
  // PHP's own faults are no exceptions. A handler gets them where it expects JavaScript's, or calls PHP code.
  const isFaulty = (node: t.Node) =>
    !!flow.callGraph.calls.get(node)?.builtins.has('PHP') ||
    !!flow.callGraph.calls.get(node)?.isUntraced ||
    node.type === 'TSAnyKeyword' ||
    (node.type === 'CallExpression' &&
      node.callee.type === 'Identifier' &&
      !state.facts.valueOf(node.callee).is('function'));
  const catchesFaults = mentionsTypeError(handler.node) || someNode(path.node.block, isFaulty);
  const type = catchesFaults ? '\\Throwable' : '\\Exception';
  const isUsed = parameter.node && scopes.resolved.get(parameter.node)?.references.length !== 0;
  const mayUnwind =
    (scopes.routineOf(path.node).node as t.Function).generator ||
    someNode(path.node.block, ({ type }) => /^(Break|Continue)/.test(type));
  if (!isUsed && !(catchesFaults && mayUnwind)) return php.catchClause(type, null, body);
  const own = parameter.node?.type === 'Identifier' ? state.operations.place(parameter).variable : undefined;
  const caught = own?.kind === 'variable' ? own : state.temporary('error');
  const code = catchesFaults || throwsOtherValues(state) ? runtimeCall('Thrown', 'value', caught) : caught;
  const setup =
    code === own
      ? []
      : parameter.node
        ? state.operations.destructure(parameter, { code, value: state.facts.valueOf(parameter.node) })
        : [code];
  return php.catchClause(type, caught, [...setup.map(php.statement), ...body]);
}

/** `try` and `throw`. */
export default definePlugin(() => ({
  name: 'exceptions',
  phpVisitor: {
    // A spot that could not be compiled throws an error that the program can handle as any other.
    new({ what, arguments: args }) {
      const isStandIn =
        what.kind === 'name' &&
        what.name === '\\LogicException' &&
        args[0]?.kind === 'string' &&
        args[0].value.startsWith('Not compiled: ');
      return isStandIn ? php.newObject(runtimeClass('Error'), ...args) : undefined;
    },
  },
  visitor: {
    ThrowStatement(path, state) {
      const { argument } = path.node;
      const code = state.lower(path.get('argument'));
      const isCaught =
        state.facts.scopes.variableOf(argument)?.scope.node.type === 'CatchClause' && !throwsOtherValues(state);
      return php.throwValue(
        isCaught || isAlwaysThrowable(state.facts.valueOf(argument), argument, state)
          ? code
          : runtimeCall('Thrown', 'wrap', code),
      );
    },
    TryStatement(path, state) {
      const body = state.operations.block(path.get('block'));
      return php.tryCatch(
        body,
        path.node.handler ? [catchClause(path, state)] : [],
        path.node.finalizer && state.operations.block(child(path, 'finalizer')),
      );
    },
  },
}));
