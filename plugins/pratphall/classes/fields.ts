// Properties and class constants. A value that PHP cannot write in the declaration is assigned later.
import {
  child,
  children,
  isField,
  keyOfMember,
  libraryHint,
  php,
  settingUp,
  someNode,
  typeDeclarationsOf,
  type ClassInfo,
  type Expression,
  type Node,
  type Path,
  type Php,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';
import { isConstant } from '../../shared/code/expressions.ts';
import { inFrame } from '../names/frames.ts';
import { hasTag, isClassConstant, propertyName } from '../names/members.ts';
import { isErased } from '../names/spelling.ts';
import { constantValue } from '../statements/declarations.ts';
import { isOrganized } from '../statements/modules.ts';
import { libraryClassOf } from '../types/host-methods.ts';

export function visibilityOf(member: Node): Php.Visibility {
  return member.type.includes('Private') ? 'private' : ((member as t.ClassProperty).accessibility ?? 'public');
}

export const nameOfField = (node: Node, state: State): string => propertyName(keyOfMember(node) ?? '', state);

/** The property of PHP's library that a field declares again. PHP wants the same type. */
function libraryProperty(node: Node, info: ClassInfo, state: State) {
  const classes = state.facts.typeNames
    .ancestorsOf(info.variable!)
    .flatMap((base) => libraryClassOf(base, state) ?? []);
  return classes
    .flatMap(({ properties }) => properties)
    .find(({ name, visibility }) => name === nameOfField(node, state) && visibility !== 'private');
}

/** A base declares it already. If that is PHP code, its type is not known, and so cannot be repeated. */
function isInherited(node: Node, info: ClassInfo, state: State): boolean {
  const key = keyOfMember(node)!;
  const bases = state.facts.typeNames
    .ancestorsOf(info.variable!)
    .flatMap((base) => (typeof base === 'object' && base.kind === 'class' && !isErased(base, state) ? [base] : []));
  const declares = (member: Node) =>
    isField(member) && keyOfMember(member) === key && visibilityOf(member) === visibilityOf(node);
  const hasValue = !!(node as t.ClassProperty).value;
  return (
    !(node as t.ClassProperty).static &&
    bases.some(
      (base) =>
        (!hasValue || state.facts.typeNames.isExternal(base)) &&
        typeDeclarationsOf(base).some(({ body }) => (body.body as Node[]).some(declares)),
    )
  );
}

const inlineValues = new WeakMap<Node, Expression | undefined>();

/** The value, if the declaration can hold it. */
function inlineValueOf(field: Path, info: ClassInfo, state: State): Expression | undefined {
  const { node } = field;
  if (!inlineValues.has(node)) {
    const code =
      (node as t.ClassProperty).value && !isInherited(node, info, state)
        ? inFrame('loaded', node, state, () => state.lower(child(field, 'value')))
        : undefined;
    inlineValues.set(node, code && isConstant(code) ? code : undefined);
  }
  return inlineValues.get(node);
}

/** Whether a field has a value that its declaration cannot hold, judging by the source alone. */
export function mayNeedAssignment(node: Node, info: ClassInfo, state: State): boolean {
  const isData = (part: Node) =>
    /Literal$|^(Array|Unary)Expression$|^TS/.test(part.type) &&
    part.type !== 'TemplateLiteral' &&
    !/^(typeof|void|delete)$/.test((part as t.UnaryExpression).operator);
  if (!isField(node) || !node.value || isClassConstant({ node, container: info.node }, state)) return false;
  return isInherited(node, info, state) || someNode(node.value, (part) => !isData(part));
}

/** With a type and no value, a property that is declared again would lose the default that PHP gives it. */
function libraryDefault({ name, type }: { name: string; type?: string }): Expression | undefined {
  const isText = type ? /^\??string$/.test(type) : name === 'message';
  if (isText) return php.string('');
  return name === 'code' ? php.number(0) : undefined;
}

export function declareField(field: Path, info: ClassInfo, state: State): Php.Member[] {
  const { node } = field;
  const { static: isStatic, declare, abstract } = node as t.ClassProperty;
  const name = nameOfField(node, state);
  if (!php.isIdentifier(name)) state.error(node, 'A PHP property needs a plain name.', { code: 'UNSUPPORTED' });
  if (declare || abstract || !php.isIdentifier(name)) return [];
  const visibility = visibilityOf(node);
  if (isClassConstant({ node, container: info.node }, state)) {
    const value = constantValue(child(field, 'value'), name, node, state);
    return [
      php.classConstantDeclaration(name, value, {
        visibility: visibility === 'public' ? '' : visibility,
        isFinal: hasTag(node, 'final'),
      }),
    ];
  }
  if (isInherited(node, info, state)) return [];
  const value = needsAssignment(field, info, state) ? undefined : inlineValueOf(field, info, state);
  const original = libraryProperty(node, info, state);
  const start = value ?? (original && libraryDefault(original));
  return [php.propertyDeclaration(name, { visibility, isStatic, type: libraryHint(original?.type), value: start })];
}

/** A plugin can turn even a literal into something that is not constant. */
function needsAssignment(member: Path, info: ClassInfo, state: State): boolean {
  const { node } = member;
  if (!isField(node) || !node.value || isClassConstant({ node, container: info.node }, state)) return false;
  return (!node.static && mayNeedAssignment(node, info, state)) || !inlineValueOf(member, info, state);
}

export function assignedFields(body: Path, info: ClassInfo, state: State): Path[] {
  return children(body, 'body').filter(
    (member) => !(member.node as t.ClassProperty).static && needsAssignment(member, info, state),
  );
}

export function instanceAssignments(body: Path, info: ClassInfo, state: State): Statement[] {
  return assignedFields(body, info, state).map((field) =>
    php.statement(
      php.assign(
        php.property(php.variable('this'), nameOfField(field.node, state)),
        state.lower(child(field, 'value')),
      ),
    ),
  );
}

/** The statements after the class. They run in its scope if they touch what is not public. */
export function staticAssignments(body: Path, info: ClassInfo, name: string, state: State): Statement[] {
  const isLate = (member: Path) =>
    member.node.type === 'StaticBlock' ||
    ((member.node as t.ClassProperty).static && needsAssignment(member, info, state));
  const members = children(body, 'body').filter(isLate);
  const isHidden = (node: Node) =>
    node.type === 'ThisExpression' || visibilityOf(state.facts.members.declarationOf(node)?.node ?? node) !== 'public';
  const needsScope =
    members.some(({ node }) => node.type === 'StaticBlock' || someNode(node, isHidden)) ||
    (members.length > 0 && !!info.constructorNode && isHidden(info.constructorNode));
  const assign = (member: Path): Statement[] =>
    member.node.type === 'StaticBlock'
      ? state.operations.block(member)
      : [
          php.statement(
            php.assign(php.staticProperty(name, nameOfField(member.node, state)), state.lower(child(member, 'value'))),
          ),
        ];
  const statements =
    needsScope || isOrganized(state)
      ? inFrame('loaded', body.node, state, () => members.flatMap(assign))
      : members.flatMap(assign);
  const bound = () =>
    php.staticCall(
      '\\Closure',
      'bind',
      php.closure({ isStatic: true, body: statements }),
      php.nullValue(),
      php.classConstant(name, 'class'),
    );
  return (needsScope ? [php.statement(php.invoke(bound()))] : statements).map((statement) =>
    settingUp(name, statement),
  );
}
