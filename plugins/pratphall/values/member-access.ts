// `a.b` → `$a->b`, `A::$b`, `A::B` or `$a->b(...)`, and `a[b]` → `$a[$b]` or `$a->$b`.
import {
  child,
  definePlugin,
  php,
  type Expression,
  type Member,
  type Path,
  type Php,
  type State,
  type t,
} from 'tusk-php/plugin';
import { orNull, reusable } from '../../shared/code/expressions.ts';
import { accessorName, namedClassOf, propertyName } from '../names/members.ts';
import { asInteger } from '../types/integers.ts';
import { kindOf, takesBrackets, type Kind } from '../types/kinds.ts';
import { calleeOfMember, classOperandOf, isOptional, propertyOf } from './members.ts';

/** `Color[name]` gives a member's value, and `Color[1]` its name. */
function enumLookup(owner: string, key: Expression, kindOfKey: Kind): Expression {
  const constants = php.methodCall(
    php.newObject('\\ReflectionClass', php.classConstant(owner, 'class')),
    'getConstants',
  );
  return kindOfKey === 'number'
    ? php.call('array_search', key, constants, php.boolean(true))
    : php.offset(constants, key);
}

function indexed(path: Path<Member>, state: State): Expression {
  const { node } = path;
  const owner = namedClassOf(node.object, state);
  // An object that takes brackets gets the key as it is.
  const isInstance = state.facts.typeOf(node.object).parts.some(({ symbol }) => symbol?.kind === 'class');
  const written = state.lower(child(path, 'property'));
  const key = takesBrackets(node.object, state) && !isInstance ? asInteger(written, node.property, state) : written;
  if (owner && state.facts.scopes.variableOf(node.object)?.kind === 'enum')
    return enumLookup(owner, key, kindOf(node.property, state));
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

/** A method that is read and not called: `$a->m(...)`. */
function methodValue(path: Path<Member>, state: State): Expression {
  const { callee, isMethod: isBound } = calleeOfMember(path, state);
  if (!isBound) return callee;
  const { what, offset } = callee as Php.PropertyLookup;
  if (!state.facts.symbolOf(path.node)!.isOptional || callee.kind === 'staticlookup')
    return php.callable(callee.kind === 'nullsafepropertylookup' ? { ...callee, kind: 'propertylookup' } : callee);
  const [first, again] = reusable(what, state, 'object');
  return php.ternary(
    php.call('method_exists', first, php.string((offset as Php.Identifier).name)),
    php.callable({ ...callee, what: again } as Expression),
    php.nullValue(),
  );
}

function access(path: Path<Member>, state: State): Expression {
  const { node } = path;
  if (node.computed) return indexed(path, state);
  const symbol = state.facts.symbolOf(node);
  const isMethod =
    state.usage !== 'place' && (symbol?.kind === 'method' || (symbol && kindOf(node, state) === 'function'));
  if (isMethod) return methodValue(path, state);
  const code = propertyOf(path, state);
  // PHP warns of a property that is not there.
  const isAlwaysThere = state.facts.members.declarationOf(node)?.node.type === 'TSParameterProperty';
  return symbol?.isOptional && !isAlwaysThere && code.kind === 'propertylookup' && isTested(path, state)
    ? orNull(code)
    : code;
}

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
