// PHP 8.2 deprecates a property that its class does not declare, unless the class says that it allows them.
import { isMember, unwrap, type ClassInfo, type Member, type Node, type t } from 'tusk-php/plugin';
import { pctMemberOf } from '../../shared/pct/call.ts';
import { planned, type Program } from '../names/planned.ts';
import { isErased } from '../names/spelling.ts';
import { takesBrackets } from '../types/kinds.ts';

/** The classes of the program that an object can be of. */
function classesOf(wrapped: Node, state: Program, depth = 0): ClassInfo[] {
  const { scopes, classes } = state.facts;
  const node = unwrap(wrapped);
  const all = [...classes.all.values()];
  const { isAny, parts } = state.facts.typeOf(node);
  if (node.type === 'ObjectExpression' || pctMemberOf(node, state) === 'castObject') return [];
  if (isAny) {
    const value = depth < 10 ? scopes.variableOf(node)?.constantValue : undefined;
    return value ? classesOf(value, state, depth + 1) : all;
  }
  const types = parts.flatMap(({ symbol }) => (symbol?.declaredName && scopes.resolved.get(symbol.declaredName)) || []);
  return all.filter(
    ({ variable }) =>
      variable &&
      types.some(
        (type) =>
          type === variable || (type.kind !== 'class' && state.facts.typeNames.ancestorsOf(variable).includes(type)),
      ),
  );
}

const isReal = ({ variable }: ClassInfo, state: Program) => !!variable && !isErased(variable, state);

const declares = ({ lineage }: ClassInfo, key: string, state: Program) =>
  lineage.some((each) => isReal(each, state) && each.members.has(key));

/** The classes whose objects a write can reach. There are none if a PHP class is known to declare the property. */
function classesWrittenBy(write: Member, state: Program): readonly ClassInfo[] {
  const { classes, members, symbolOf } = state.facts;
  const container = members.declarationOf(write)?.container;
  const owner = container && classes.all.get(container);
  if (owner) return isReal(owner, state) ? [] : owner.family;
  const isOfPhp = symbolOf(write)?.origin === 'php' || container?.type === 'ClassDeclaration';
  return isOfPhp ? [] : classesOf(write.object, state);
}

/** The classes to whose objects a write can add the property. */
function classesExtendedBy(write: Node, key: string, state: Program): ClassInfo[] {
  const { scopes, classes, members, typeOf } = state.facts;
  const isDeleted = (scopes.consumerOf(write)[0] as t.UnaryExpression).operator === 'delete';
  if (isDeleted || !isMember(write) || takesBrackets(write.object, state)) return [];
  const candidates = classesWrittenBy(write, state);
  const isOfLiteral = () => members.named(key).some(({ container }) => container.type === 'ObjectExpression');
  // An untyped object is most likely of a class or a literal that has the property, if there is one.
  const isDeclaredSomewhere = () =>
    candidates.some((info) => declares(info, key, state)) || (candidates.length === classes.all.size && isOfLiteral());
  if (typeOf(unwrap(write.object)).isAny && isDeclaredSomewhere()) return [];
  return candidates.filter(
    (info) => isReal(info, state) && !declares(info, key, state) && !declares(info, '__set', state),
  );
}

const classesWithExtras = planned((state) => {
  const found = new Set<ClassInfo>();
  for (const [key, writes] of state.facts.scopes.propertyWrites)
    for (const write of writes) for (const info of classesExtendedBy(write, key, state)) found.add(info);
  return found;
});

/** Subclasses inherit the attribute. */
export function needsDynamicProperties(info: ClassInfo, state: Program): boolean {
  const found = classesWithExtras(state);
  return found.has(info) && !info.lineage.slice(1).some((base) => found.has(base));
}
