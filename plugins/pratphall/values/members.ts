// The PHP for a member: `a.b` → `$a->b`, `A::$b` or `A::B`, and the method of `a.m()` → `$a->m` or `A::m`.
import {
  child,
  libraryType,
  php,
  unwrap,
  type Expression,
  type Member,
  type Node,
  type Path,
  type State,
  type t,
} from 'tusk-php/plugin';
import { orNull, reusable } from '../../shared/code/expressions.ts';
import {
  accessorName,
  callKindOf,
  isClassConstant,
  libraryOwnerOf,
  methodName,
  namedClassOf,
  propertyName,
} from '../names/members.ts';
import { kindOf } from '../types/kinds.ts';

export const isOptional = (node: Member) => node.type === 'OptionalMemberExpression';

/** The class before `::`, if the member is static or is reached through `super`. */
export function classOperandOf(path: Path<Member>, state: State): string | Expression | undefined {
  const declaration = state.facts.members.declarationOf(path.node)?.node as t.ClassMethod | undefined;
  const name = namedClassOf(path.node.object, state);
  // A subclass cannot see a private member, so late binding would miss it.
  if (name)
    return name === 'static' && (declaration?.accessibility === 'private' || declaration?.type.includes('Private'))
      ? 'self'
      : name;
  return declaration?.static ? state.lower(child(path, 'object')) : undefined;
}

/** `$a->m` or `A::m`, ready to be called. Where only the object can tell a method from a property, it is asked. */
export function calleeOfMember(path: Path<Member>, state: State): { callee: Expression; isMethod: boolean } {
  const { node } = path;
  const key = state.facts.keyOf(node)!;
  const kind = callKindOf(node, state);
  if (kind === 'property') return { callee: propertyOf(path, state), isMethod: false };
  const name = methodName(key, state, state.facts.members.declarationOf(node)?.node);
  const owner = classOperandOf(path, state);
  if (owner) return { callee: php.staticCall(owner, name).what, isMethod: true };
  const object = state.lower(child(path, 'object'));
  if (kind === 'method') return { callee: php.property(object, name, isOptional(node)), isMethod: true };
  const [first, again] = reusable(object, state, 'object');
  const held = php.property(again, propertyName(key, state));
  const isAbsent = state.facts.symbolOf(node)?.isOptional;
  return {
    callee: php.ternary(
      php.call('method_exists', first, php.string(name)),
      php.callable(php.property(again, name)),
      isAbsent ? orNull(held) : held,
    ),
    isMethod: false,
  };
}

/** The variable of a `catch`, which has no type in TypeScript and is a `Throwable` in PHP. */
export function isCaught(node: Node, state: State): boolean {
  const { scopes } = state.facts;
  const variable = scopes.resolved.get(node);
  return variable?.writes.length === 0 && variable.scope.node.type === 'CatchClause' && state.facts.typeOf(node).isAny;
}

/** The properties of an exception are protected, and Pratphall declares them public. */
function getterOfException(node: Member, key: string, state: State): string | undefined {
  const isOfException = libraryOwnerOf(node, state)?.interfaces.includes('Throwable') || isCaught(node.object, state);
  if (!/^(message|code|file|line)$/.test(key) || !isOfException || state.usage === 'place') return undefined;
  const around = state.facts.classes.around(node)?.variable;
  const isInside =
    unwrap(node.object).type === 'ThisExpression' &&
    around &&
    state.facts.typeNames.ancestorsOf(around).some((base) => typeof base === 'string' && libraryType(base));
  return isInside ? undefined : `get${key[0].toUpperCase()}${key.slice(1)}`;
}

function staticProperty(path: Path<Member>, owner: string | Expression, name: string, state: State): Expression {
  const declared = state.facts.members.declarationOf(path.node)?.node as t.ClassMethod | undefined;
  const isAccessor = declared?.kind === 'get' || declared?.kind === 'set';
  if (isAccessor && state.usage === 'place')
    return state.error(path, 'PHP has no hook for changing a static property, or one of `super`, in place.', {
      code: 'UNSUPPORTED',
      hint: 'Assign to it with `=`, in a statement of its own.',
    });
  if (isAccessor) return php.staticCall(owner, accessorName('get', name));
  return owner === 'parent' && !declared?.static
    ? php.property(php.variable('this'), name)
    : php.staticProperty(owner, name);
}

function classConstant(
  path: Path<Member>,
  owner: string | Expression | undefined,
  name: string,
  state: State,
): Expression {
  const { node } = path;
  if (state.usage === 'place')
    return state.error(node, `"${state.facts.keyOf(node)}" is a constant, since its name is in capitals.`, {
      code: 'PRATPHALL',
      hint: 'Rename it, or use it through Pct.asVar.',
    });
  return php.classConstant(
    owner ?? (node.object.type === 'ThisExpression' ? 'static' : state.lower(child(path, 'object'))),
    name,
  );
}

/** `a.b` is `$a['b']`: the object takes brackets, and no class or interface declares the member. */
function isItem(node: Member, key: string, state: State): boolean {
  const symbol = state.facts.symbolOf(node);
  const declaredIn = state.facts.members.declarationOf(node)?.container.type;
  const kind = kindOf(node.object, state);
  const isOfTable =
    kind === 'assoc' || (kind === 'indexable' && declaredIn !== 'ClassDeclaration' && symbol?.origin !== 'php');
  return isOfTable && (symbol?.name !== key || declaredIn === 'TSTypeLiteral');
}

export function propertyOf(path: Path<Member>, state: State): Expression {
  const { node } = path;
  const key = state.facts.keyOf(node)!;
  const declaration = state.facts.members.declarationOf(node);
  const name = propertyName(key, state, declaration?.node);
  const owner = classOperandOf(path, state);
  const isConstant = declaration
    ? isClassConstant(declaration, state)
    : libraryOwnerOf(node, state)?.constants.some((constant) => constant.name === key);
  if (isConstant) return classConstant(path, owner, name, state);
  if (owner) return staticProperty(path, owner, name, state);
  const object = state.lower(child(path, 'object'));
  if (key === 'constructor' && state.facts.symbolOf(node)?.origin !== 'program')
    return php.classConstant(object, 'class');
  if (isItem(node, key, state)) return php.offset(object, php.string(key));
  const getter = getterOfException(node, key, state);
  return getter ? php.methodCall(object, getter) : php.property(object, name, isOptional(node));
}
