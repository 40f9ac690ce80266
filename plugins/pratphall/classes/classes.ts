// Classes, interfaces and enums.
import {
  child,
  children,
  definePlugin,
  layout,
  php,
  shortName,
  typeDeclarationsOf,
  writtenKey,
  type ClassInfo,
  type Node,
  type Path,
  type Php,
  type State,
  type Statement,
  type t,
  type Variable,
} from 'tusk-php/plugin';
import { serializationMethods } from '../../shared/code/serializable.ts';
import { emittedSignatures } from '../functions/shapes.ts';
import { checkName, className, fullName } from '../names/full-names.ts';
import { hasTag, isMethod } from '../names/members.ts';
import { isErased, moduleOf, namespaceOf, plainName } from '../names/spelling.ts';
import { constantValue } from '../statements/declarations.ts';
import { isOnOneLine } from '../statements/layout.ts';
import { inNamespace } from '../statements/modules.ts';
import { libraryClassOf } from '../types/host-methods.ts';
import { withHooks } from './accessors.ts';
import { orphaned, withoutConflicts } from './conflicts.ts';
import { impliedConstructor, parameterProperties, parentOf, writtenConstructor } from './constructors.ts';
import { needsDynamicProperties } from './dynamic-properties.ts';
import { declareField, staticAssignments } from './fields.ts';
import { bodilessMethod, writtenMethod } from './methods.ts';

/** The interfaces that a type names in PHP. One that is erased passes its own on. */
function interfacesOf(type: Variable, state: State, seen = new Set([type])): string[] {
  const names = state.facts.typeNames.basesOf(type).flatMap((base) => {
    if (typeof base === 'object' && isErased(base, state))
      return seen.has(base) ? [] : interfacesOf(base, state, seen.add(base));
    const library = libraryClassOf(base, state);
    const isInterface = library ? library.kind === 'interface' : typeof base === 'object' && base.kind !== 'class';
    return isInterface ? [className(base, state)!] : [];
  });
  return [...new Set(names)];
}

function serialization(info: ClassInfo, state: State): Php.Method[] {
  const isSerializable = ({ variable }: ClassInfo) =>
    state.facts.typeNames.ancestorsOf(variable!).some((base) => libraryClassOf(base, state)?.name === 'Serializable');
  if (!isSerializable(info) || (info.base && isSerializable(info.base)) || info.find('__serialize')) return [];
  return serializationMethods();
}

/** Gives the error, if PHP cannot extend the base. */
function checkParent({ superClass }: t.Class, type: Variable, state: State): Php.Expression | undefined {
  const named = superClass && state.facts.typeNames.typeNamed(superClass, superClass);
  const parent = parentOf(type, state);
  const isFinal =
    parent &&
    (libraryClassOf(parent, state)?.isFinal ||
      (typeof parent === 'object' && typeDeclarationsOf(parent).some((node) => isMarkedFinal(node, state))));
  if (isFinal)
    return state.error(superClass!, 'This class is final, so PHP does not let it be extended.', { code: 'PRATPHALL' });
  if (!superClass || parent || typeof named === 'object' || /^(Object$|Pct\.)/.test(named ?? '')) return undefined;
  return state.error(superClass, 'A PHP class can extend only a PHP class, by its name.', { code: 'UNSUPPORTED' });
}

const isMarkedFinal = (node: Node, state: State) =>
  hasTag(node, 'final') || hasTag(state.facts.scopes.parents.get(node), 'final');

function lowerClass(path: Path<t.ClassDeclaration>, info: ClassInfo, type: Variable, state: State): Statement[] {
  const { node } = path;
  const name = fullName(type, 'class', state);
  const body = child(path, 'body');
  const failure = checkParent(node, type, state);
  const own = [...state.lowerStatements(children(body, 'body')), ...state.comments.closing(node.body)].filter(
    ({ kind }) => kind !== 'throw',
  ) as Php.Member[];
  const promoted = parameterProperties(body).flatMap((parameter) =>
    state.comments.attach(parameter.node, declareField(parameter, info, state) as Php.Node[] as Statement[]),
  ) as Php.Node[] as Php.Member[];
  const firstMethod = own.findIndex(({ kind }) => kind === 'method');
  const all = withHooks(
    [
      ...own.toSpliced(
        firstMethod < 0 ? own.length : firstMethod,
        0,
        ...promoted,
        ...impliedConstructor(path, info, state),
      ),
      ...serialization(info, state),
    ],
    info,
    state,
  );
  const members = withoutConflicts(failure ? orphaned(all, failure) : all, info, state);
  const parent = failure ? undefined : parentOf(type, state);
  const declaration = php.classDeclaration(shortName(name), {
    extends: parent && className(parent, state),
    implements: interfacesOf(type, state),
    isAbstract: !!node.abstract,
    isFinal: isMarkedFinal(node, state),
    attributes: needsDynamicProperties(info, state) ? [php.attribute('\\AllowDynamicProperties')] : [],
    body: members,
  });
  return [
    members.length === 0 && isOnOneLine(node) && !state.options.typeBraceNewline
      ? layout.keepOnOneLine(declaration)
      : declaration,
    ...staticAssignments(body, info, name, state),
  ];
}

function lowerInterface({ node }: Path<t.TSInterfaceDeclaration>, type: Variable, state: State): Statement[] {
  const declarations = typeDeclarationsOf(type);
  if (declarations[0] !== node || type.kind === 'class') return [];
  const body = declarations.flatMap(({ body: { body: members } }) =>
    (members as Node[]).flatMap((member) => {
      const signatures = isMethod(member) ? emittedSignatures(type, writtenKey(member) ?? '') : [];
      if (signatures[0] !== member) return [];
      const method = bodilessMethod(signatures, state) as Php.Node[] as Statement[];
      return (member.loc?.filename === node.loc?.filename
        ? state.comments.attach(member, method)
        : method) as Php.Node[] as Php.Member[];
    }),
  );
  return [
    php.interfaceDeclaration(shortName(fullName(type, 'class', state)), { extends: interfacesOf(type, state), body }),
  ];
}

/** Lowers a type unless it has no PHP declaration. One that is inside a function or block moves to the top level. */
function declaring<T extends t.ClassDeclaration | t.TSInterfaceDeclaration | t.TSEnumDeclaration>(
  lower: (path: Path<T>, type: Variable, state: State) => Statement[],
) {
  return (path: Path<T>, state: State): Statement[] => {
    const { id, declare } = path.node;
    const type = state.facts.scopes.resolved.get(id!)!;
    if (declare || state.facts.typeNames.isExternal(type) || isErased(type, state)) return [];
    checkName(id!, 'class', state);
    const lowered = lower(path, type, state);
    if (type.isTopLevel) return lowered;
    state.declare(...inNamespace(namespaceOf(moduleOf(type), state), lowered));
    return [];
  };
}

export default definePlugin(() => ({
  name: 'classes',
  visitor: {
    ClassDeclaration: declaring((path, type, state) =>
      lowerClass(path, state.facts.classes.all.get(path.node)!, type, state),
    ),
    TSInterfaceDeclaration: declaring(lowerInterface),
    TSEnumDeclaration: declaring((path, type, state) => {
      const body = state.lowerStatements(children(path, 'members')) as Php.Node[] as Php.Member[];
      if (type.declarations.find((node) => node.type === 'TSEnumDeclaration') !== path.node)
        state.error(path, 'An enum is one PHP class, so it must be declared in one piece.', { code: 'UNSUPPORTED' });
      return [php.classDeclaration(shortName(fullName(type, 'class', state)), { isFinal: true, body })];
    }),
    TSEnumMember(path, state) {
      const member = state.facts.scopes.resolved.get(path.node.id)!;
      const known = state.plan.constants.ofEnumMember(member);
      const value =
        known === undefined
          ? constantValue(child(path, 'initializer'), member.name, path.node, state)
          : php.literal(known);
      return php.classConstantDeclaration(plainName(member.name), value, { visibility: '' });
    },
    'ClassProperty|ClassPrivateProperty|ClassAccessorProperty': (path: Path, state: State) =>
      declareField(path, state.facts.classes.around(path.node)!, state),
    'ClassMethod|ClassPrivateMethod'(path: Path<t.ClassMethod>, state: State) {
      return path.node.kind === 'constructor'
        ? writtenConstructor(path, state.facts.classes.around(path.node)!, state)
        : writtenMethod(path, state);
    },
    TSDeclareMethod({ node }, state) {
      const signatures =
        node.abstract && node.kind === 'method'
          ? emittedSignatures(state.facts.classes.around(node)!.variable!, writtenKey(node) ?? '')
          : [];
      return signatures[0] === node ? bodilessMethod(signatures, state) : [];
    },
    StaticBlock: () => [],
  },
}));
