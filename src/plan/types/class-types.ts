// The PHP class that a type names: the program's own, one of the runtime (`Map` is `\Tusk\Map`), or one of the host.
import type { ClassInfo } from '../../analyze/declarations/class-info.ts';
import type { StaticType, TypePart } from '../../check/static-type.ts';
import { runtimeClass } from '../../php/runtime-names.ts';
import { runtimeClassOf } from '../slots.ts';
import type { Context } from '../names/context.ts';

export function ownClassOf({ symbol }: TypePart, plan: Context): ClassInfo | undefined {
  return symbol?.kind === 'class' && symbol.declaredName
    ? plan.analysis.classes.classOf(symbol.declaredName)
    : undefined;
}

/** For a type that is not the program's own class. */
export function foreignClassOf({ symbol }: TypePart, plan: Context): string | undefined {
  if (symbol?.origin === 'php') return plan.host.libraryClass(symbol.qualifiedName);
  if (symbol?.origin === 'javascript') {
    const isClass = runtimeClassOf(symbol.name) === symbol.name && !symbol.name.endsWith('Error');
    return isClass ? runtimeClass(symbol.name) : undefined;
  }
  const declaration = symbol?.kind === 'class' ? symbol.declaredName : undefined;
  const variable = declaration && plan.analysis.bindings.resolved.get(declaration);
  return variable?.isAmbient ? plan.host.nameOf(variable) : undefined;
}

/** The types of several declarations as one. */
export function unionOf(types: (StaticType | undefined)[]): StaticType | undefined {
  const known = types.filter((type) => type !== undefined);
  if (known.length < 2) return known[0];
  return {
    ...known[0],
    parts: known.flatMap(({ parts }) => parts),
    isAny: known.some(({ isAny }) => isAny),
    isNullable: known.some(({ isNullable }) => isNullable),
  };
}
