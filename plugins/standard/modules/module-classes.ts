// The class for the variables of a module, or for a namespace or an enum: `let count = 0`, where functions use it,
// → `final class IdsModule { public static int $count = 0; }`.
import {
  layout,
  php,
  shortName,
  walkPhp,
  type Expression,
  type MemberStorage,
  type ModuleClass,
  type Php,
  type State,
  type Statement,
  type Variable,
} from 'tusk-php/plugin';
import { membersObject } from './members-object.ts';

const ORDER = ['classconstant', 'propertystatement', 'method'];

const isProperty = ({ kind }: Php.Node) => kind === 'propertystatement';

const variablesOfMembers = new WeakMap<Php.Node, Variable>();

/** Marks a member, which can then travel as a statement, with its comments, until the file is put together. */
export function memberFor(variable: Variable, member: Php.Member): Statement {
  variablesOfMembers.set(member, variable);
  return member as Php.Node as Statement;
}

export const isModuleMember = (statement: Statement): boolean => variablesOfMembers.has(statement);

export function propertyFor(variable: Variable, state: State, value?: Expression): Statement {
  const { name } = state.plan.names.storageOf(variable) as MemberStorage;
  const { hint, doc, startsAsNull } = state.plan.modules.propertyTypeOf(variable);
  const first = value ?? (startsAsNull ? php.nullValue() : undefined);
  const property = php.propertyDeclaration(name, { isStatic: true, type: hint, value: first });
  return memberFor(variable, php.withComments(property, doc ? [php.docComment(`@var ${doc}`)] : []));
}

/** An enum as JavaScript makes it, with a name for each number too. */
function enumObject(owner: Variable, state: State): Expression {
  const members = [...owner.members!].filter(([, member]) => !member.isTypeOnly);
  const entries = members.flatMap(([name, member]) => {
    const own = state.operations.variable(member, owner.scope.node);
    const known = state.plan.constants.ofEnumMember(member);
    if (member.kind !== 'enumMember' || typeof known === 'string') return [php.entry(name, own)];
    return [php.entry(name, own), php.entry(Number.isInteger(known ?? 0) ? own : String(known), php.string(name))];
  });
  return php.cast('object', layout.expand(php.array(entries)));
}

/** An enum or a namespace as a value, made once. */
function objectMethod(owner: Variable, state: State): Php.Method {
  const made = owner.kind === 'enum' ? enumObject(owner, state) : membersObject(owner, owner.scope.node, state);
  const object = php.variable('object');
  const body = [php.staticVariables(object), php.returnValue(php.assign(object, made, '??='))];
  return php.method('toObject', { isStatic: true, returnType: 'object', body });
}

function withSourceOf(owner: Variable | undefined, declaration: Php.Class, state: State): Statement {
  const source = owner?.declarations.find(({ loc }) => loc?.filename === state.source.ast.program.loc?.filename);
  if (!source) return declaration;
  const { line, column } = source.loc!.start;
  layout.origin(declaration, { file: state.source.path, line, column: column + 1 });
  const parent = state.facts.scopes.parents.get(source)!;
  const comments = (parent.type === 'ExportNamedDeclaration' ? parent : source).leadingComments ?? [];
  const docs = comments.filter(({ value }) => value.startsWith('*')).map(({ value }) => `/*${value}*/`);
  return php.withComments(declaration, docs);
}

/** `lowered` are the statements of the file, with the members that its declarations gave. */
export function declareModuleClass(plan: ModuleClass, lowered: Statement[], state: State): Statement {
  const { name, owner, variables, isValue } = plan;
  const own = new Set(variables);
  const given = lowered.filter((member) => own.has(variablesOfMembers.get(member)!));
  const declared = new Set(given.filter(isProperty).map((member) => variablesOfMembers.get(member)));
  const properties = variables
    .filter((variable) => !declared.has(variable) && state.plan.names.storageOf(variable).kind === 'property')
    .map((variable) => propertyFor(variable, state));
  const members = [...given, ...properties, ...(isValue ? [objectMethod(owner!, state)] : [])] as Php.Member[];
  const body = members.toSorted((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
  const declaration = php.classDeclaration(shortName(name), { isFinal: true, body });
  walkPhp(declaration, (node) => {
    if (node.kind === 'staticlookup' && node.what.kind === 'name' && node.what.name === name)
      node.what = php.className('self');
  });
  return withSourceOf(owner, declaration, state);
}
