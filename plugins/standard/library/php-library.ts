// PHP's own functions, classes and constants, and those that the program declares with `declare`: `strlen(text)` →
// `strlen($text)`. JavaScript's names win, unless `PHP.` comes first.
import {
  child,
  children,
  definePlugin,
  isJavaScriptGlobal,
  isMember,
  isPhpConstant,
  php,
  phpFunction,
  runtimeCall,
  type Member,
  type Node,
  type Path,
  type State,
} from 'tusk-php/plugin';
import { calleeOf, classValue } from '../../shared/code/calls.ts';
import { CONSTRUCTS, MAGIC, VARIABLES } from '../../shared/code/php-constructs.ts';

/** The name in PHP's library that a global stands for. */
function libraryName(node: Node, state: State): string | undefined {
  const name = state.facts.globalNameOf(node);
  return name === undefined || isJavaScriptGlobal(name) ? undefined : name.replace(/^PHP\./, '');
}

const reachesPhp = (call: Path, state: State) => !!state.facts.callAt(call)?.builtins.has('PHP');

const argumentsFor = (call: Path, state: State, isNew = false) =>
  state.operations.hostArguments(call, state.plan.host.signatureOfCall(calleeOf(call).node, isNew));

function readGlobal(path: Path, name: string, state: State) {
  const { node } = path;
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
  if (className) return classValue(className);
  return isMember(node) && state.plan.statics.accessOf(node) && state.operations.staticPlace(node).get();
}

function callLibrary(path: Path, name: string, state: State) {
  const usage = /^(isset|empty|unset)$/.test(name) ? 'place' : 'value';
  const operands = () => children(path, 'arguments').map((argument) => state.lower(argument, usage));
  if (state.usage === 'statement' && name === 'echo') return php.echo(...operands());
  if (state.usage === 'statement' && name === 'unset') return php.unset(...operands());
  if (Object.hasOwn(CONSTRUCTS, name)) return CONSTRUCTS[name](operands());
  const known = phpFunction(name);
  return known && php.call(name, ...state.operations.hostArguments(path, known));
}

function callMethod(path: Path, callee: Path<Member>, state: State) {
  const { facts, plan, operations } = state;
  const symbol = facts.symbolOf(callee);
  const isHosts = symbol?.kind === 'method' && (symbol.origin === 'php' || symbol.origin === 'ambient');
  if (!isHosts || !reachesPhp(path, state)) return undefined;
  const key = facts.keyOf(callee)!;
  const named = plan.statics.methodOf(callee.node);
  const method = named
    ? php.classConstant(named.className, named.name)
    : php.property(operations.receiver(child(callee, 'object'), key).code, plan.memberNames.method(key, callee.node));
  return php.call(method, ...argumentsFor(path, state));
}

/** A class of PHP's, or one of the program that inherits its constructor from one. */
function construct(path: Path, state: State) {
  const { facts, plan, operations } = state;
  const callee = calleeOf(path).node;
  const isHosts = facts.scopes.resolved.get(callee)?.isAmbient || libraryName(callee, state) !== undefined;
  const heir = !isHosts && reachesPhp(path, state) ? facts.classes.classOf(callee) : undefined;
  const name = isHosts || heir ? plan.statics.classNamed(callee) : undefined;
  if (!name) return undefined;
  const args = heir
    ? operations.hostArguments(path, plan.host.constructorSignature(heir))
    : argumentsFor(path, state, true);
  return php.newObject(name, ...args);
}

export default definePlugin(() => ({
  name: 'php-library',
  visitor: {
    'Identifier|MemberExpression'(path: Path, state: State) {
      const name = libraryName(path.node, state);
      return name !== undefined && readGlobal(path, name, state);
    },
    'CallExpression|OptionalCallExpression'(path: Path, state: State) {
      const callee = calleeOf(path);
      const variable = state.facts.scopes.resolved.get(callee.node);
      if (variable?.isAmbient && variable.kind === 'function')
        return php.call(state.plan.host.nameOf(variable), ...argumentsFor(path, state));
      const name = libraryName(callee.node, state);
      const own = name === undefined ? undefined : callLibrary(path, name, state);
      return own ?? (isMember(callee.node) && callMethod(path, callee as Path<Member>, state));
    },
    NewExpression: construct,
  },
}));
