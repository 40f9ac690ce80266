// The classes that hold the state of a module, a namespace or an enum.
import {
  layout,
  php,
  walkPhp,
  type Expression,
  type Php,
  type State,
  type Statement,
  type Variable,
} from 'tusk-php/plugin';
import { propertyDoc } from '../types/doc-types.ts';
import { hintOf } from '../types/hints.ts';
import { enumValueOf } from './constants.ts';
import { homesOf, type Holder } from './homes.ts';
import { shortName } from './names.ts';
import { membersObject, variableCode } from './variables.ts';

const variables = new WeakMap<Php.Node, Variable>();

/** Marks a member, which can then travel as a statement, with its comments, until the file is put together. */
export function heldFor(variable: Variable, member: Php.Member): Statement {
  variables.set(member, variable);
  return member as Php.Node as Statement;
}

export const isHeld = (statement: Statement): boolean => variables.has(statement);

export function heldProperty(variable: Variable, state: State, value?: Expression): Statement {
  const { analysis } = state;
  const held = state.plan.values.in(analysis.flow.cellOf(variable));
  const declared = variable.identifier && analysis.checked.types.get(variable.identifier);
  const type = hintOf(held, declared, 'property', state);
  const { name } = homesOf(state).of(variable) as { name: string };
  const property = php.propertyDeclaration(name, {
    isStatic: true,
    type,
    value: value ?? (type && held.mayBeNull ? php.nullValue() : undefined),
  });
  return heldFor(variable, php.withComments(property, propertyDoc(declared, held, state)));
}

/** An enum as JavaScript makes it, with a name for each number too. */
function enumObject(owner: Variable, state: State): Expression {
  const entries = [...owner.members!]
    .filter(([, member]) => !member.isTypeOnly)
    .flatMap(([name, member]) => {
      const own = variableCode(member, owner.scope.node, state);
      const known = enumValueOf(member, state);
      const isNumber = member.kind === 'enumMember' && typeof known !== 'string';
      return [
        php.entry(name, own),
        ...(isNumber ? [php.entry(Number.isInteger(known ?? 0) ? own : String(known), php.string(name))] : []),
      ];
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

export function holderClass(holder: Holder, lowered: Statement[], state: State): Statement {
  const own = new Set(holder.variables);
  const given = lowered.filter((member) => own.delete(variables.get(member)!));
  const missing = [...own]
    .filter((variable) => homesOf(state).of(variable).kind === 'property')
    .map((variable) => heldProperty(variable, state));
  const { owner } = holder;
  const isValue =
    !!owner &&
    /^(enum|namespace)$/.test(owner.kind) &&
    owner.file === state.source &&
    !state.analysis.flow.cellOf(owner).isEmpty;
  const order = ['classconstant', 'propertystatement', 'method'];
  const body = ([...given, ...missing, ...(isValue ? [objectMethod(owner, state)] : [])] as Php.Member[]).toSorted(
    (a, b) => order.indexOf(a.kind) - order.indexOf(b.kind),
  );
  const declaration = php.classDeclaration(shortName(holder.name), { isFinal: true, body });
  walkPhp(declaration, (node) => {
    if (node.kind === 'staticlookup' && node.what.kind === 'name' && node.what.name === holder.name)
      node.what = php.className('self');
  });
  const source = owner?.declarations.find((node) => node.loc?.filename === state.source.ast.program.loc?.filename);
  if (!source) return declaration;
  layout.origin(declaration, {
    file: state.source.path,
    line: source.loc!.start.line,
    column: source.loc!.start.column + 1,
  });
  const parent = state.facts.scopes.parents.get(source)!;
  return php.withComments(
    declaration,
    (parent.type === 'ExportNamedDeclaration' ? parent : source).leadingComments
      ?.filter(({ value }) => value.startsWith('*'))
      .map(({ value }) => `/*${value}*/`) ?? [],
  );
}
