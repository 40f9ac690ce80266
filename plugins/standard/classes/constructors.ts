// A constructor, with the parameter properties and the field initializers in JavaScript's order.
import {
  children,
  isReservedVariable,
  localOf,
  php,
  targetOf,
  walkPhp,
  type ClassInfo,
  type ClassMember,
  type Path,
  type Php,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';
import { partsOf, withDocs } from '../functions/closures.ts';
import { homesOf } from '../modules/homes.ts';
import { nullable } from '../types/hints.ts';
import {
  assignmentOf,
  declarationOf,
  describeField,
  isField,
  isInherited,
  needsAssignment,
  parameterAssignment,
} from './fields.ts';
import { isEnumerated, sitesOf } from './visibility.ts';
import { isError } from './member-names.ts';

const isStatic = ({ node }: { node: object }) => !!(node as t.ClassProperty).static;

export function hasConstructor(info: ClassInfo, state: State): boolean {
  return (
    !!info.constructorNode ||
    info.node.body.body.some((node) => !isStatic({ node }) && needsAssignment(node, info, state)) ||
    inheritsConstructor(info, state)
  );
}

export function inheritsConstructor(info: ClassInfo, state: State): boolean {
  return info.base
    ? hasConstructor(info.base, state)
    : !!info.node.superClass &&
        info.globalBase !== 'Object' &&
        (!info.ambientBase || info.ambientBase.declarations.some(mayHaveConstructor));
}

function mayHaveConstructor(node: t.Node): boolean {
  return (
    node.type === 'ClassDeclaration' &&
    (!!node.superClass || node.body.body.some((member) => (member as t.ClassMethod).kind === 'constructor'))
  );
}

function initializers(body: Path, info: ClassInfo, state: State): Statement[] {
  const members = children(body, 'body').filter(
    (member) => !isStatic(member) && needsAssignment(member.node, info, state),
  );
  // A property that every error has would hide an accessor of the same name.
  const hidden = [...info.members.values()].filter(
    (member) => member.kind === 'accessor' && isError(info) && isInherited(member),
  );
  return [
    ...hidden.map(({ key }) => php.unset(php.property(php.variable('this'), key))),
    ...members.map((member) => assignmentOf(member, info, state)),
  ];
}

function callsParent(statement: Statement): boolean {
  let isFound = false;
  walkPhp(
    statement,
    (node) =>
      void (isFound ||=
        node.kind === 'staticlookup' &&
        node.what.kind === 'parentreference' &&
        (node.offset as Php.Identifier).name === '__construct'),
  );
  return isFound;
}

/** For a class that has fields to assign and no constructor of its own. */
export function implicitConstructor(body: Path, info: ClassInfo, state: State): Php.Member[] {
  const assignments = info.constructorNode ? [] : initializers(body, info, state);
  if (assignments.length === 0) return [];
  if (!inheritsConstructor(info, state)) return [php.method('__construct', { body: assignments })];
  const forward = php.statement(php.staticCall('parent', '__construct', php.spread(php.variable('args'))));
  return [
    php.method('__construct', {
      params: [php.parameter('args', { type: 'mixed', variadic: true })],
      body: [forward, ...assignments],
    }),
  ];
}

/** Parameter properties come first among an object's keys, and PHP goes by the order of declaration. */
export function parameterProperties(info: ClassInfo, state: State): { members: ClassMember[]; comeFirst: boolean } {
  const members = [...info.members.values()].filter(({ node }) => node.type === 'TSParameterProperty');
  const followsField = info.node.body.body.some(
    (node) => isField(node) && !node.static && node.start! < (info.constructorNode?.start ?? 0),
  );
  return {
    members,
    comeFirst: followsField && sitesOf(info, 'instance', state).some((site) => isEnumerated(site, state)),
  };
}

export function constructorOf(path: Path<t.ClassMethod>, info: ClassInfo, state: State): Php.Member[] {
  const parts = partsOf(path, false, state);
  const { members, comeFirst } = parameterProperties(info, state);
  const touched = new Set<unknown>();
  walkPhp(php.block(parts.prologue), (node) => void (node.kind === 'assign' && touched.add(localOf(node.left))));
  const localFor = ({ node }: ClassMember) => homesOf(state).localOf(state.facts.scopes.resolved.get(targetOf(node))!);
  const canPromote = (member: ClassMember) =>
    !touched.has(localFor(member)) &&
    php.isIdentifier(member.key) &&
    !isReservedVariable(member.key) &&
    path.node.params.includes(member.node as t.TSParameterProperty) &&
    !isInherited(member) &&
    !(info.root.node.superClass && /^(line|file)$/.test(member.key));
  const isOrdered = sitesOf(info, 'instance', state).some((site) => isEnumerated(site, state));
  const promoted =
    comeFirst || info.isReachedEarly || (isOrdered && !members.every(canPromote)) ? [] : members.filter(canPromote);
  for (const member of promoted) {
    const index = parts.params.findIndex(({ name }) => localOf(name) === localFor(member));
    const { type, readonly, visibility } = describeField(member, state);
    const { value, name } = parts.params[index];
    localFor(member).isFixed = true;
    parts.params[index] = {
      ...php.parameter(member.key, {
        type: value?.kind === 'nullkeyword' ? nullable(type) : type,
        value,
        readonly,
        visibility,
      }),
      name,
    };
  }
  const assigned = members.filter((member) => !promoted.includes(member));
  const setup = [
    ...assigned.map((member) => parameterAssignment(member, state)),
    ...initializers(path.parentPath, info, state),
  ];
  const position = Math.max(parts.body.findIndex(callsParent) + 1, parts.prologue.length);
  const isOpen = sitesOf(info, 'class', state).some(({ hasEscaped }) => hasEscaped);
  const constructor = php.method('__construct', {
    ...parts,
    visibility: (!isOpen && path.node.accessibility) || 'public',
    body: parts.body.toSpliced(position, 0, ...setup),
  });
  return [
    withDocs(constructor, parts),
    ...(comeFirst ? [] : assigned.flatMap((member) => declarationOf(member, undefined, state))),
  ];
}
