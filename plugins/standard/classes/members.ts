// The fields, methods and constructors of classes: `get size() {…}` → `public function getSize() {…}`.
import {
  child,
  definePlugin,
  php,
  type Expression,
  type Path,
  type Php,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';
import { isPure } from '../../shared/code/expressions.ts';
import { argumentsFor, constructorIn } from '../functions/arguments.ts';
import { partsOf, withDocs, withEntry } from '../functions/bodies.ts';
import { constructorOf } from './constructors.ts';
import { declareField } from './fields.ts';
import { staticPlace } from './statics.ts';

function declareMethod(path: Path<t.ClassMethod>, state: State): Php.Node | Php.Node[] {
  const { node } = path;
  const method = state.plan.classes.methodOf(node);
  if (!method) return [];
  const parts = partsOf(path, state);
  const options = { ...parts, body: node.body && parts.body, isStatic: !!node.static, isAbstract: !node.body };
  const declaration = withDocs(php.method(method.name, { ...options, visibility: method.visibility }), parts);
  return withEntry(declaration, node, state);
}

function lowerMethod(path: Path<t.ClassMethod>, state: State): Php.Node | Php.Node[] {
  const { node } = path;
  const info = state.facts.classes.around(node)!;
  if (!node.body && !node.abstract) return [];
  if (node.kind === 'constructor') return node === info.constructorNode ? constructorOf(path, info, state) : [];
  if (node.kind === 'method' || state.plan.classes.memberAt(node)) return declareMethod(path, state);
  return state.error(node, 'An accessor must have a name that is known when compiling.', {
    code: 'UNSUPPORTED',
    hint: 'Use a plain name or string. One that starts with # or @@ counts as computed.',
  });
}

/** PHP refuses to call a constructor that no base has, but the arguments must still be evaluated. */
function callSuper(path: Path, state: State): Expression | Statement[] {
  const { facts, plan, operations } = state;
  const info = facts.classes.around(path.node)!;
  const args = facts.callAt(path)?.builtins.has('PHP')
    ? operations.hostArguments(path, plan.host.constructorSignature(info))
    : argumentsFor(constructorIn(info.base), path, state);
  if (plan.classes.constructorOf(info).callsParent) return php.staticCall('parent', '__construct', ...args);
  const effects = args
    .map((argument) => (argument.kind === 'variadic' ? argument.what : argument) as Expression)
    .filter((argument) => !isPure(argument));
  return state.usage === 'statement' ? effects.map(php.statement) : php.array(effects);
}

export default definePlugin(() => ({
  name: 'class-members',
  operations: { staticPlace },
  visitor: {
    'ClassProperty|ClassPrivateProperty|ClassAccessorProperty'(path: Path, state: State) {
      const member = state.plan.classes.memberAt(path.node);
      return member?.node === path.node ? declareField(member, child(path, 'value'), state) : [];
    },
    'ClassMethod|ClassPrivateMethod|TSDeclareMethod': lowerMethod,
    StaticBlock: () => [],
    CallExpression: (path, state) => path.node.callee.type === 'Super' && callSuper(path, state),
  },
}));
