// PHP 8.2 deprecates a property that its class does not declare, unless the class says that it allows them.
import { isMember, unwrap, type ClassInfo, type Node, type t } from 'tusk-php/plugin';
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

const classesWithExtras = planned((state) => {
  const { scopes, classes } = state.facts;
  const found = new Set<ClassInfo>();
  const isReal = (info: ClassInfo) => !!info.variable && !isErased(info.variable, state);
  const declares = (info: ClassInfo, key: string) => info.lineage.some((each) => isReal(each) && each.members.has(key));
  const isKeyOfLiteral = (key: string) =>
    state.facts.members.named(key).some(({ container }) => container.type === 'ObjectExpression');
  for (const [key, writes] of scopes.propertyWrites) {
    for (const write of writes) {
      const isDeleted = (scopes.consumerOf(write)[0] as t.UnaryExpression).operator === 'delete';
      const declared = state.facts.members.declarationOf(write);
      const owner = declared && classes.all.get(declared.container);
      const isKnown = owner
        ? isReal(owner)
        : state.facts.symbolOf(write)?.origin === 'php' || (declared?.container.type === 'ClassDeclaration' && !owner);
      if (isDeleted || isKnown || !isMember(write) || takesBrackets(write.object, state)) continue;
      const candidates = owner ? owner.family : classesOf(write.object, state);
      // An untyped object is most likely of a class or a literal that has the property, if there is one.
      const isDeclaredSomewhere = () =>
        candidates.some((info) => declares(info, key)) ||
        (candidates.length === classes.all.size && isKeyOfLiteral(key));
      if (state.facts.typeOf(unwrap(write.object)).isAny && isDeclaredSomewhere()) continue;
      for (const info of candidates) if (!declares(info, key) && !declares(info, '__set')) found.add(info);
    }
  }
  return new Set([...found].filter(isReal));
});

/** Subclasses inherit the attribute. */
export function needsDynamicProperties(info: ClassInfo, state: Program): boolean {
  const found = classesWithExtras(state);
  return found.has(info) && !info.lineage.slice(1).some((base) => found.has(base));
}
