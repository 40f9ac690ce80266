import {
  child,
  children,
  definePlugin,
  inner,
  isMember,
  libraryType,
  php,
  unwrap,
  type Argument,
  type Expression,
  type Member,
  type Node,
  type Path,
  type Php,
  type PhpFunction,
  type State,
  type t,
} from 'tusk-php/plugin';
import { inValidOrder } from '../../shared/code/calls.ts';
import { reusable } from '../../shared/code/expressions.ts';
import { libraryConstructorOf, parentCall } from '../classes/constructors.ts';
import { libraryOwnerOf, namedClassOf } from '../names/members.ts';
import { fullName } from '../names/spelling.ts';
import { isNamedFunction } from '../names/variables.ts';
import { asInteger } from '../values/integers.ts';
import { isArray, kindOf, takesBrackets } from '../values/kinds.ts';
import { calleeOfMember, isCaught } from '../values/member-access.ts';
import { nullStandIn, orDefault } from '../values/nulls.ts';
import { isReferable, refuseValue } from './by-ref.ts';

/** These take a reference if they can get one, and else a value. */
const PREFER_REFERENCE = /^(extract|array_multisort)$/;

/** PHP 8 deprecates a comparison that gives a boolean: `return $a > $b` → `return $a <=> $b`. */
function asComparison(callback: Expression): Expression {
  const last = callback.kind === 'closure' ? callback.body.children.at(-1) : undefined;
  if (last?.kind !== 'return' || last.expr?.kind !== 'bin' || !/^[<>]=?$/.test(last.expr.type)) return callback;
  const { type, left, right } = last.expr as Php.Bin;
  last.expr = type.startsWith('>') ? php.bin('<=>', left, right) : php.bin('<=>', right, left);
  return callback;
}

/** With `library`, each argument is made fit for that function of PHP's library. */
export function argumentsOf(call: Path, state: State, library?: PhpFunction): Argument[] {
  const args = children(call, 'arguments').map((argument, index): Argument => {
    const { node } = argument;
    if (node.type === 'SpreadElement') return php.spread(state.lower(child(argument, 'argument')));
    const param = library?.params[index] ?? library?.params.find(({ variadic }) => variadic);
    if (!param?.byRef || PREFER_REFERENCE.test(library!.name)) {
      // PHP 5 took an object here too.
      const takesObject = library?.name === 'array_key_exists' && index === 1 && !isArray(kindOf(unwrap(node), state));
      if (takesObject) return php.cast('array', state.lower(argument));
      const standIn = param && nullStandIn(library!.name, param);
      const code = standIn ? orDefault(state.lower(argument), node, standIn, state) : state.lower(argument);
      if (index === 1 && /^u[ak]?sort$/.test(library?.name ?? '')) return asComparison(code);
      return /^int(\|null)?$/.test(param?.type ?? '') ? asInteger(code, node, state) : code;
    }
    if (isReferable(node, state)) return state.lower(argument, 'place');
    // As in `end(explode(…))`. PHP gives a notice for a result, and none for an item of a list.
    return index === 0 && unwrap(node).type === 'CallExpression'
      ? php.spread(php.array([state.lower(argument)]))
      : refuseValue(argument, state);
  });
  return inValidOrder(args);
}

/** A variable that is declared with a module for its type is `any` to the checker, though the author gave it a type. */
function isUntyped(node: Node, state: State): boolean {
  const { typeAnnotation } = (state.facts.scopes.variableOf(node)?.identifier ?? node) as t.Identifier;
  const written = typeAnnotation?.type === 'TSTypeAnnotation' ? typeAnnotation.typeAnnotation : typeAnnotation;
  return (
    node.type !== 'Super' && state.facts.typeOf(node).isAny && (written as Node | undefined)?.type !== 'TSTypeReference'
  );
}

function callMember(call: Path, path: Path<Member>, state: State): Expression {
  const { node } = path;
  const key = state.facts.keyOf(node);
  if (node.computed && takesBrackets(node.object, state))
    return php.invoke(state.lower(path), ...argumentsOf(call, state));
  if (node.computed && !state.facts.symbolOf(node)) {
    const owner = namedClassOf(node.object, state);
    const object = owner ? undefined : state.lower(child(path, 'object'));
    const name = state.lower(child(path, 'property'));
    if (owner) return php.staticCall(owner, name, ...argumentsOf(call, state));
    const [[first, again], [firstName, sameName]] = [reusable(object!, state, 'object'), reusable(name, state, 'name')];
    return php.invoke(
      php.ternary(
        php.call('is_callable', php.array([first, firstName])),
        php.callable(php.property(again, sameName)),
        php.property(again, sameName),
      ),
      ...argumentsOf(call, state),
    );
  }
  if (key === '__invoke' && node.object.type !== 'Super')
    return php.invoke(state.lower(child(path, 'object')), ...argumentsOf(call, state));
  const isOfThrowable =
    isCaught(node.object, state) && libraryType('Throwable')?.methods.some(({ name }) => name === key);
  if (isUntyped(node.object, state) && !isOfThrowable) {
    state.warn(node.property, `"${key}" is called on a value of the type \`any\`, so it is taken for a PHP method.`, {
      code: 'PRATPHALL',
      hint: 'Cast the value to its type.',
    });
  }
  const { callee, isMethod } = calleeOfMember(path, state);
  const library = libraryOwnerOf(node, state)?.methods.find(({ name }) => name === key);
  return isMethod ? php.call(callee, ...argumentsOf(call, state, library)) : callValue(call, callee, state);
}

function callValue(call: Path, callee: Expression, state: State): Expression {
  if (!(call.node as t.OptionalCallExpression).optional) return php.invoke(callee, ...argumentsOf(call, state));
  const [first, again] = reusable(callee, state, 'callback');
  return php.ternary(
    php.bin('===', php.bin('??', first, php.nullValue()), php.nullValue()),
    php.nullValue(),
    php.invoke(again, ...argumentsOf(call, state)),
  );
}

/** `f(a)` → `f($a)` or `$f($a)`, `a.m()` → `$a->m()` or `($a->m)()`, `super()` and `new A()`. */
export default definePlugin(() => ({
  name: 'calls',
  visitor: {
    'CallExpression|OptionalCallExpression'(path: Path, state: State) {
      const callee = inner(child(path, 'callee'));
      if (callee.node.type === 'Super')
        return parentCall(
          state.facts.classes.around(path.node)!,
          (library) => argumentsOf(path, state, library),
          state,
        );
      const variable = state.facts.scopes.resolved.get(callee.node);
      if (variable && isNamedFunction(variable, state))
        return php.call(fullName(variable, 'function', state), ...argumentsOf(path, state));
      // A cast to a function type says that the member holds one.
      const isHeld =
        callee.node !== child(path, 'callee').node &&
        !state.facts.symbolOf(callee.node) &&
        kindOf(child(path, 'callee').node, state) === 'function';
      return !variable && !isHeld && isMember(callee.node)
        ? callMember(path, callee as Path<Member>, state)
        : callValue(path, state.lower(callee), state);
    },
    NewExpression(path, state) {
      const { callee } = path.node;
      const name = namedClassOf(callee, state);
      const type = name ? state.facts.typeNames.typeNamed(callee, path.node) : undefined;
      return php.newObject(
        name ?? state.lower(path.get('callee')),
        ...argumentsOf(path, state, type ? libraryConstructorOf(type, state) : undefined),
      );
    },
  },
}));
