// Constructors, written and implied, and the call of the parent's.
import {
  child,
  children,
  localVariable,
  parametersOf,
  php,
  targetOf,
  typeDeclarationsOf,
  type Argument,
  type ClassInfo,
  type Expression,
  type NamedType,
  type Node,
  type Path,
  type Php,
  type PhpClass,
  type PhpFunction,
  type PhpParameter,
  type State,
  type Statement,
  type t,
  type Variable,
} from 'tusk-php/plugin';
import { shapeOf } from '../functions/shapes.ts';
import { openingOf, parameterFor, partsOf } from '../functions/signatures.ts';
import { inFrame } from '../names/frames.ts';
import { hasTag } from '../names/members.ts';
import { isErased, plainName } from '../names/spelling.ts';
import { codeOf } from '../names/variables.ts';
import { libraryClassOf, parametersFor } from '../types/host-methods.ts';
import { assignedFields, instanceAssignments, mayNeedAssignment, nameOfField, visibilityOf } from './fields.ts';

/** `unknown` is that of a declared class which does not list one. */
type Constructor = { params: PhpParameter[]; library?: PhpFunction } | 'unknown' | undefined;

const ANY_ARGUMENTS: PhpParameter = {
  name: 'args',
  variadic: true,
  optional: true,
  byRef: false,
  type: undefined,
  default: undefined,
};

/** The class that a class extends in PHP, where those that exist only for the checker are skipped. */
export function parentOf(type: Variable, state: State, depth = 0): NamedType | undefined {
  const declaration = typeDeclarationsOf(type).find((node) => node.type === 'ClassDeclaration');
  const [base] = declaration?.superClass && depth < 100 ? state.facts.typeNames.basesOf(type) : [];
  if (typeof base === 'object') return isErased(base, state) ? parentOf(base, state, depth + 1) : base;
  return base && libraryClassOf(base, state) ? base : undefined;
}

const needsConstructor = (info: ClassInfo, state: State) =>
  info.node.body.body.some((member) => !(member as t.ClassProperty).static && mayNeedAssignment(member, info, state));

function constructorIn(library: PhpClass | undefined): Constructor {
  const method = library?.methods.find(({ name }) => name === '__construct');
  return method && { params: method.params.map((param) => ({ ...param, type: undefined })), library: method };
}

/** The constructor that a class has in PHP, its own or not. */
function constructorOf(type: NamedType | undefined, state: State, depth = 0): Constructor {
  if (!type || depth > 100) return undefined;
  const library = libraryClassOf(type, state);
  if (library || typeof type === 'string') return constructorIn(library);
  const own = typeDeclarationsOf(type).flatMap(({ body }) =>
    (body.body as Node[]).filter((member) => (member as t.ClassMethod).kind === 'constructor'),
  );
  if (own.length > 0)
    return {
      params: state.facts.typeNames.isExternal(type) ? parametersFor(own) : shapeOf(own.slice(-1), state).params,
    };
  const inherited = constructorOf(parentOf(type, state), state, depth + 1);
  if (state.facts.typeNames.isExternal(type)) return inherited ?? 'unknown';
  const info = state.facts.classes.all.get(typeDeclarationsOf(type).find((node) => node.type === 'ClassDeclaration')!);
  return info && needsConstructor(info, state) && typeof inherited !== 'object'
    ? { params: inherited ? [ANY_ARGUMENTS] : [] }
    : inherited;
}

/** The constructor of PHP's library that `new` leads to. */
export function libraryConstructorOf(type: NamedType, state: State): PhpFunction | undefined {
  const found = constructorOf(type, state);
  return typeof found === 'object' ? found.library : undefined;
}

/** `parent::__construct(…)`, which PHP refuses if no parent has one. */
export function parentCall(
  info: ClassInfo,
  argumentsFor: (library?: PhpFunction) => Argument[],
  state: State,
): Expression | Statement[] {
  const found = constructorOf(parentOf(info.variable!, state), state);
  if (!found) return [];
  const call = php.staticCall(
    'parent',
    '__construct',
    ...argumentsFor(found === 'unknown' ? undefined : found.library),
  );
  return found === 'unknown'
    ? [
        php.ifElse(
          php.call('method_exists', php.classConstant('parent', 'class'), php.string('__construct')),
          php.statement(call),
        ),
      ]
    : call;
}

export function writtenConstructor(path: Path<t.ClassMethod>, info: ClassInfo, state: State): Php.Method {
  const setUp = () => {
    const properties = parametersOf(path.node).filter(({ type }) => type === 'TSParameterProperty');
    const valueOf = (node: Node) => codeOf(state.facts.scopes.resolved.get(targetOf(node))!, node, state);
    const assignments = properties.map((node) =>
      php.statement(php.assign(php.property(php.variable('this'), nameOfField(node, state)), valueOf(node))),
    );
    return [...assignments, ...instanceAssignments(path.parentPath, info, state)];
  };
  return php.method('__construct', {
    ...partsOf(path, 'method', state, setUp),
    visibility: visibilityOf(path.node),
    isFinal: hasTag(path.node, 'final'),
  });
}

export function parameterProperties(body: Path): Path[] {
  const constructor = children(body, 'body').find(
    ({ node }) => node.type === 'ClassMethod' && node.kind === 'constructor',
  );
  return constructor ? children(constructor, 'params').filter(({ node }) => node.type === 'TSParameterProperty') : [];
}

/** For a class with no constructor, and with fields that need one. It repeats the parameters of its parent's. */
export function impliedConstructor(path: Path, info: ClassInfo, state: State): Php.Method[] {
  if (info.constructorNode || assignedFields(child(path, 'body'), info, state).length === 0) return [];
  const inherited = constructorOf(parentOf(info.variable!, state), state);
  const params = inherited === 'unknown' ? [ANY_ARGUMENTS] : (inherited?.params ?? []);
  const locals = params.map(({ name }) => ({ name: plainName(name) }));
  // An argument that was left out must stay so, for the parent's default to apply.
  const hasDefaults =
    params.some(({ optional, variadic }) => optional && !variadic) && !params.some(({ byRef }) => byRef);
  const args = hasDefaults
    ? [php.spread(php.call('func_get_args'))]
    : params.map(({ variadic }, index) =>
        variadic ? php.spread(localVariable(locals[index])) : localVariable(locals[index]),
      );
  const body = inFrame('method', path.node, state, (frame) => {
    const assignments = instanceAssignments(child(path, 'body'), info, state);
    const call = parentCall(info, () => args, state);
    return [...openingOf(frame), ...assignments, ...(Array.isArray(call) ? call : [php.statement(call)])];
  });
  return [
    php.method('__construct', { params: params.map((param, index) => parameterFor(param, locals[index])), body }),
  ];
}
