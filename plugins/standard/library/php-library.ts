import {
  child,
  children,
  definePlugin,
  isJavaScriptGlobal,
  isMember,
  isPhpConstant,
  operandOf,
  php,
  phpFunction,
  runtimeCall,
  type Expression,
  type Node,
  type Path,
  type State,
} from 'tusk-php/plugin';
import { calleeOf, classValue } from '../../shared/code/calls.ts';
import { sequence } from '../../shared/code/expressions.ts';

export const VARIABLES = /^(GLOBALS|_(SERVER|GET|POST|FILES|COOKIE|SESSION|REQUEST|ENV))$/;
export const MAGIC = /^__(LINE|FILE|DIR|FUNCTION|CLASS|TRAIT|METHOD|NAMESPACE)__$/;

export const CONSTRUCTS: Record<string, (args: Expression[]) => Expression> = {
  print: ([text]) => php.printValue(text),
  echo: (texts) => sequence([...texts.map(php.printValue), php.nullValue()]),
  isset: (places) => php.isset(...places),
  empty: ([value]) => php.empty(value),
  exit: ([status]) => php.exit(status),
  die: ([status]) => php.exit(status),
  array: (items) => php.array(items),
  include: ([file]) => php.includeFile(file),
  include_once: ([file]) => php.includeFile(file, true),
  require: ([file]) => php.requireFile(file),
  require_once: ([file]) => php.requireFile(file, true),
};

/** The name in PHP's library that a global stands for. JavaScript's names win, unless `PHP.` comes first. */
function libraryName(node: Node, state: State): string | undefined {
  const name = state.facts.globalNameOf(node);
  return name === undefined || isJavaScriptGlobal(name) ? undefined : name.replace(/^PHP\./, '');
}

/** An operand of PHP's own, which takes PHP arrays at any depth. */
export const forHost = (operand: Path, state: State): Expression => state.operations.toHost(operandOf(operand, state));

function callLibrary(path: Path, name: string, state: State) {
  const places = () =>
    children(path, 'arguments').map((argument) =>
      state.lower(argument, /^(isset|empty|unset)$/.test(name) ? 'place' : 'value'),
    );
  if (state.usage === 'statement' && (name === 'echo' || name === 'unset'))
    return name === 'echo' ? php.echo(...places()) : php.unset(...places());
  if (Object.hasOwn(CONSTRUCTS, name)) return CONSTRUCTS[name](places());
  const known = phpFunction(name);
  return known && php.call(name, ...state.operations.hostArguments(path, known));
}

/** PHP's own functions, classes and constants, and those that the program declares with `declare`. */
export default definePlugin(() => ({
  name: 'php-library',
  visitor: {
    'Identifier|MemberExpression'(path: Path, state: State) {
      const { node } = path;
      const name = libraryName(node, state);
      if (name === undefined) return;
      if (name === 'GLOBALS' && state.facts.scopes.isWritten(node))
        return state.error(path, 'PHP does not let GLOBALS be assigned.', {
          code: 'UNSUPPORTED',
          hint: 'Assign to one of its keys.',
        });
      if (VARIABLES.test(name)) return php.variable(name);
      if (/^arg[cv]$/.test(name)) return php.offset(php.variable('_SERVER'), php.string(name));
      if (MAGIC.test(name)) return php.magicConstant(name as '__DIR__');
      if (isPhpConstant(name)) return php.constant(name);
      if (phpFunction(name)) return runtimeCall('Func', 'host', php.string(name));
      const className = state.plan.host.libraryClass(state.facts.globalNameOf(node));
      return className
        ? classValue(className)
        : isMember(node) && state.plan.statics.accessOf(node) && state.operations.staticPlace(node).get();
    },
    'CallExpression|OptionalCallExpression'(path: Path, state: State) {
      const callee = calleeOf(path);
      const variable = state.facts.scopes.resolved.get(callee.node);
      if (variable?.isAmbient && variable.kind === 'function')
        return php.call(
          state.plan.host.nameOf(variable),
          ...state.operations.hostArguments(path, state.plan.host.signatureOfCall(callee.node, false)),
        );
      const name = libraryName(callee.node, state);
      const own = name && callLibrary(path, name, state);
      const symbol = isMember(callee.node) && !own ? state.facts.symbolOf(callee.node) : undefined;
      if (
        symbol?.kind !== 'method' ||
        !isMember(callee.node) ||
        !state.analysis.flow.callGraph.calls.get(path.node)?.builtins.has('PHP') ||
        (symbol.origin !== 'php' && symbol.origin !== 'ambient')
      )
        return own || undefined;
      const key = state.facts.keyOf(callee.node)!;
      const named = state.plan.statics.methodOf(callee.node);
      const method = named
        ? php.classConstant(named.className, named.name)
        : php.property(
            state.operations.receiver(child(callee, 'object'), key).code,
            state.plan.memberNames.method(key, callee.node),
          );
      return php.call(
        method,
        ...state.operations.hostArguments(path, state.plan.host.signatureOfCall(callee.node, false)),
      );
    },
    NewExpression(path, state) {
      const callee = calleeOf(path).node;
      const isHosts = state.facts.scopes.resolved.get(callee)?.isAmbient || libraryName(callee, state) !== undefined;
      const heir =
        !isHosts && state.analysis.flow.callGraph.calls.get(path.node)?.builtins.has('PHP')
          ? state.facts.classes.classOf(callee)
          : undefined;
      const name = isHosts || heir ? state.plan.statics.classNamed(callee) : undefined;
      return name
        ? php.newObject(
            name,
            ...state.operations.hostArguments(
              path,
              heir ? state.plan.host.constructorSignature(heir) : state.plan.host.signatureOfCall(callee, true),
            ),
          )
        : undefined;
    },
  },
}));
