import {
  child,
  definePlugin,
  libraryType,
  php,
  unwrap,
  type Expression,
  type Member,
  type Node,
  type Path,
  type Php,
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
import { asInteger } from '../types/integers.ts';
import { kindOf, takesBrackets } from '../types/kinds.ts';

const isOptional = (node: Member) => node.type === 'OptionalMemberExpression';

/** The class before `::`, if the member is static or is reached through `super`. */
function classOperandOf(path: Path<Member>, state: State): string | Expression | undefined {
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

function propertyOf(path: Path<Member>, state: State): Expression {
  const { node } = path;
  const key = state.facts.keyOf(node)!;
  const declaration = state.facts.members.declarationOf(node);
  const name = propertyName(key, state, declaration?.node);
  const owner = classOperandOf(path, state);
  const isConstant = declaration
    ? isClassConstant(declaration, state)
    : libraryOwnerOf(node, state)?.constants.some((constant) => constant.name === key);
  if (isConstant && state.usage === 'place')
    return state.error(node, `"${key}" is a constant, since its name is in capitals.`, {
      code: 'PRATPHALL',
      hint: 'Rename it, or use it through Pct.asVar.',
    });
  if (isConstant)
    return php.classConstant(
      owner ?? (node.object.type === 'ThisExpression' ? 'static' : state.lower(child(path, 'object'))),
      name,
    );
  if (owner) return staticProperty(path, owner, name, state);
  const object = state.lower(child(path, 'object'));
  const symbol = state.facts.symbolOf(node);
  if (key === 'constructor' && symbol?.origin !== 'program') return php.classConstant(object, 'class');
  const isOfTable =
    kindOf(node.object, state) === 'assoc' ||
    (kindOf(node.object, state) === 'indexable' &&
      declaration?.container.type !== 'ClassDeclaration' &&
      symbol?.origin !== 'php');
  if (isOfTable && (symbol?.name !== key || declaration?.container.type === 'TSTypeLiteral'))
    return php.offset(object, php.string(key));
  const getter = getterOfException(node, key, state);
  return getter ? php.methodCall(object, getter) : php.property(object, name, isOptional(node));
}

function indexed(path: Path<Member>, state: State): Expression {
  const { node } = path;
  const owner = namedClassOf(node.object, state);
  // An object that takes brackets gets the key as it is.
  const isInstance = state.facts.typeOf(node.object).parts.some(({ symbol }) => symbol?.kind === 'class');
  const written = state.lower(child(path, 'property'));
  const key = takesBrackets(node.object, state) && !isInstance ? asInteger(written, node.property, state) : written;
  if (owner && state.facts.scopes.variableOf(node.object)?.kind === 'enum') {
    const constants = php.methodCall(
      php.newObject('\\ReflectionClass', php.classConstant(owner, 'class')),
      'getConstants',
    );
    return kindOf(node.property, state) === 'number'
      ? php.call('array_search', key, constants, php.boolean(true))
      : php.offset(constants, key);
  }
  if (owner) return php.staticProperty(owner, key.kind === 'string' ? key.value : key);
  const object = state.lower(child(path, 'object'));
  if (!takesBrackets(node.object, state)) return php.property(object, key, isOptional(node));
  const isProbed =
    path.parent.type === 'CallExpression' && /^(isset|empty)$/.test(state.facts.globalNameOf(path.parent.callee) ?? '');
  // PHP 8 warns of a position past the end of a string.
  if (kindOf(node.object, state) === 'string' && state.usage !== 'place' && !isProbed)
    return php.call('substr', object, key, php.number(1));
  return isOptional(node) ? orNull(php.offset(object, key)) : php.offset(object, key);
}

function isTested({ node }: Path, state: State): boolean {
  const [parent] = state.facts.scopes.consumerOf(node);
  const isNull = (side: t.Node) => side.type === 'NullLiteral' || state.facts.globalNameOf(side) === 'undefined';
  return (
    state.usage === 'condition' || (parent.type === 'BinaryExpression' && (isNull(parent.left) || isNull(parent.right)))
  );
}

function access(path: Path<Member>, state: State): Expression {
  const { node } = path;
  if (node.computed) return indexed(path, state);
  const symbol = state.facts.symbolOf(node);
  const isMethod =
    state.usage !== 'place' && (symbol?.kind === 'method' || (symbol && kindOf(node, state) === 'function'));
  if (isMethod) {
    const { callee, isMethod: isBound } = calleeOfMember(path, state);
    if (!isBound) return callee;
    const { what, offset } = callee as Php.PropertyLookup;
    if (!symbol.isOptional || callee.kind === 'staticlookup')
      return php.callable(callee.kind === 'nullsafepropertylookup' ? { ...callee, kind: 'propertylookup' } : callee);
    const [first, again] = reusable(what, state, 'object');
    return php.ternary(
      php.call('method_exists', first, php.string((offset as Php.Identifier).name)),
      php.callable({ ...callee, what: again } as Expression),
      php.nullValue(),
    );
  }
  const code = propertyOf(path, state);
  // PHP warns of a property that is not there.
  const isAlwaysThere = state.facts.members.declarationOf(node)?.node.type === 'TSParameterProperty';
  return symbol?.isOptional && !isAlwaysThere && code.kind === 'propertylookup' && isTested(path, state)
    ? orNull(code)
    : code;
}

/** `a.b` → `$a->b`, `A::$b`, `A::B` or `$a->b(...)`, and `a[b]` → `$a[$b]` or `$a->$b`. */
export default definePlugin(() => ({
  name: 'member-access',
  visitor: {
    'MemberExpression|OptionalMemberExpression': access,
    AssignmentExpression(path, state) {
      const target = path.get('left') as Path<Member>;
      const declared = state.facts.members.declarationOf(target.node)?.node as t.ClassMethod | undefined;
      const isCalled =
        state.usage === 'statement' &&
        path.node.operator === '=' &&
        (declared?.kind === 'get' || declared?.kind === 'set') &&
        target.node.type === 'MemberExpression';
      const owner = isCalled ? classOperandOf(target, state) : undefined;
      return (
        !!owner &&
        php.staticCall(
          owner,
          accessorName('set', propertyName(state.facts.keyOf(target.node)!, state)),
          state.lower(path.get('right')),
        )
      );
    },
    ThisExpression({ node }, state) {
      if (state.facts.classes.isInStaticCode(node)) return php.classConstant('static', 'class');
      const { scopes, classes } = state.facts;
      const owner = scopes.thisOwnerOf(node).node;
      const isInLiteral = owner.type === 'ObjectMethod' || scopes.consumerOf(owner)[0]?.type === 'ObjectProperty';
      if (classes.around(node) || (owner.type === 'FunctionExpression' && !isInLiteral)) return php.variable('this');
      return state.error(node, 'PHP has `$this` only in a class.', {
        code: 'PRATPHALL',
        hint: 'Keep the object in a variable, or use a class.',
      });
    },
  },
}));
