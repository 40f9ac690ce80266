// `f(a)` → `f($a)` or `$f($a)`, `a.m()` → `$a->m()` or `($a->m)()`, `super()` and `new A()`.
import {
  child,
  definePlugin,
  inner,
  isMember,
  libraryType,
  php,
  type Expression,
  type Member,
  type Node,
  type Path,
  type State,
  type t,
} from 'tusk-php/plugin';
import { reusable } from '../../shared/code/expressions.ts';
import { libraryConstructorOf, parentCall } from '../classes/constructors.ts';
import { fullName } from '../names/full-names.ts';
import { libraryOwnerOf, namedClassOf } from '../names/members.ts';
import { isNamedFunction } from '../names/storage.ts';
import { kindOf, takesBrackets } from '../types/kinds.ts';
import { calleeOfMember, isCaught } from '../values/members.ts';
import { argumentsOf } from './arguments.ts';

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
