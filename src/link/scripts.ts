// Lays out scripts: files with no import or export, whose code shares PHP's global scope with that of the others.
import type * as ast from '../php/nodes.ts';
import { requireOf } from './autoloader.ts';
import { basesOf, isType, typeNameOf, type Unit } from './units.ts';

const isScriptUnit = ({ items }: Unit) => items.some(({ isScript }) => isScript);
const isCode = ({ kind }: ast.Statement) => kind !== 'usegroup' && kind !== 'noop';

/** What is left of the scripts once their types have moved out goes into one file, named after the first with code. */
export function joined(units: Unit[], entryPath: string): Unit[] {
  const scripts = units.filter((unit) => isScriptUnit(unit) && unit.items.some(({ statement }) => isCode(statement)));
  const target =
    scripts.find(({ path }) => path === entryPath) ?? scripts.find(({ source }) => source.isInput) ?? scripts[0];
  const items = scripts.flatMap((unit) => unit.items);
  return units.flatMap((unit) => {
    if (unit === target) return [{ ...unit, items, requires: [] }];
    return isScriptUnit(unit) ? [] : [unit];
  });
}

/**
 * Where files require each other, one of them runs first with the other half loaded. So each loads the bases of its
 * types, then declares those, and only then follows the references that lead back to it.
 */
export function withCyclesBroken(units: Unit[]): Unit[] {
  const byPath = new Map(units.map((unit) => [unit.path, unit]));
  const pathsByType = new Map(
    units.flatMap(({ items, path }) =>
      items.filter(({ statement }) => isType(statement)).map((item) => [typeNameOf(item).toLowerCase(), path]),
    ),
  );
  const leadsTo = (from: string, target: string) => {
    const reached = new Set([from]);
    for (const path of reached) for (const next of byPath.get(path)!.requires) reached.add(next);
    return reached.has(target);
  };
  return units.map((unit) => {
    const lastType = unit.items.findLastIndex(({ statement }) => isType(statement));
    if (!isScriptUnit(unit) || lastType < 0 || unit.requires.length === 0) return unit;
    const bases = new Set(
      unit.items
        .flatMap(basesOf)
        .flatMap((name) => pathsByType.get(name) ?? [])
        .filter((path) => path !== unit.path),
    );
    const late = unit.requires.filter((path) => !bases.has(path) && leadsTo(path, unit.path));
    const loads = late.map((path) => ({ ...unit.items[lastType], statement: requireOf(unit.path, path) }));
    const requires = new Set([...unit.requires.filter((path) => !late.includes(path)), ...bases]);
    return { ...unit, requires: [...requires], items: unit.items.toSpliced(lastType + 1, 0, ...loads) };
  });
}
