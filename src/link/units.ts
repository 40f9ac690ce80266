// Sorts the lowered statements into output files.
import path from 'node:path';
import type { LoweredFile } from '../lower/index.ts';
import type { Options } from '../options/options.ts';
import type * as ast from '../php/nodes.ts';
import { classSetUpBy, isInclude, isScript } from '../php/scripts.ts';
import { isInside, stemOf } from '../project/layout.ts';
import type { Project, SourceFile } from '../project/source-file.ts';
import { joined, withCyclesBroken } from './scripts.ts';

/** A top-level statement. */
export interface Item {
  namespace: string;
  statement: ast.Statement;
  source: SourceFile;
  /** It shares PHP's global scope with the code of other files. */
  isScript?: boolean;
}

/** One output file. */
export interface Unit {
  path: string;
  source: SourceFile;
  items: Item[];
  /** The paths of the units that it loads first. */
  requires: string[];
  /** It holds one type, and is found by the autoloader. */
  isType?: boolean;
}

type TypeDeclaration = ast.Class | ast.Interface | ast.Trait | ast.Enum;

export function isType(statement: ast.Statement): statement is TypeDeclaration {
  return ['class', 'interface', 'trait', 'enum'].includes(statement.kind);
}

export function qualify(namespace: string, name: string): string {
  return namespace ? `${namespace}\\${name}` : name;
}

export function typeNameOf({ namespace, statement }: Item): string {
  return qualify(namespace, (statement as TypeDeclaration).name!.name);
}

function itemsOf({ program, source }: LoweredFile): Item[] {
  let namespace = '';
  return program.children.flatMap((statement): Item[] => {
    if (statement.kind !== 'namespace') return [{ namespace, statement, source }];
    if (!statement.withBrackets) namespace = statement.name;
    return statement.children.map((child) => ({
      namespace: statement.name,
      statement: child,
      source,
      isScript: isScript(statement),
    }));
  });
}

/** The full names, in lower case, of what a type extends and implements. */
export function basesOf({ namespace, statement }: Item): string[] {
  const { extends: bases, implements: interfaces } = statement as Partial<ast.Class>;
  const names = [bases, interfaces].flat(2).flatMap((base) => base ?? []);
  return names.map((base) =>
    (base.resolution === 'fqn' ? base.name.slice(1) : qualify(namespace, base.name)).toLowerCase(),
  );
}

/** PHP declares a class that has a base only when it gets there, so bases go first, and all of them before the code. */
function inLoadOrder(items: Item[]): Item[] {
  const types = new Map(
    items.filter(({ statement }) => isType(statement)).map((item) => [typeNameOf(item).toLowerCase(), item]),
  );
  const ordered = new Set<Item>();
  const visiting = new Set<Item>();
  const add = (item: Item) => {
    if (visiting.has(item)) return;
    visiting.add(item);
    for (const base of basesOf(item)) if (types.has(base)) add(types.get(base)!);
    ordered.add(item);
  };
  const isDeclaration = ({ statement }: Item) =>
    isType(statement) ||
    isInclude(statement) ||
    ['function', 'constantstatement', 'usegroup', 'declare'].includes(statement.kind);
  const firstCode = items.findIndex((item) => !isDeclaration(item) && item.statement.kind !== 'noop');
  for (const item of items.slice(0, firstCode < 0 ? undefined : firstCode)) add(item);
  for (const item of types.values()) add(item);
  for (const item of items) add(item);
  return [...ordered];
}

export function unitsOf(files: LoweredFile[], project: Project, options: Options): Unit[] {
  const folders = project.inputs.map((input) => path.posix.dirname(input.path));
  const emitted = files.filter(
    ({ source }) => !options.excludeOutside || folders.some((folder) => isInside(folder, source.path)),
  );
  const entry = project.inputs.find((input) => !input.isDeclaration) ?? project.inputs[0];
  const entryPath = options.out?.endsWith('.php') ? path.basename(options.out) : undefined;
  const pathOf = (source: SourceFile) => (source === entry && entryPath) || `${stemOf(project, source)}.php`;
  if (options.single)
    return [{ path: pathOf(entry), source: entry, items: inLoadOrder(emitted.flatMap(itemsOf)), requires: [] }];

  const isEmitted = new Set(emitted.map(({ source }) => source));
  const units = emitted.map((file): Unit => {
    const requires = file.requires.filter((source) => isEmitted.has(source) && source !== file.source).map(pathOf);
    return { path: pathOf(file.source), source: file.source, items: inLoadOrder(itemsOf(file)), requires };
  });
  return options.organize ? organized(units, pathOf(entry), options) : withCyclesBroken(units);
}

/** Moves each type to a file of its own, at the path that PSR-4 gives it. */
function organized(units: Unit[], entryPath: string, { namespace = '', composer }: Options): Unit[] {
  const prefix = composer && namespace ? `${namespace}\\` : '';
  const types = units.flatMap(({ items, source }) =>
    items
      .filter(({ statement }) => isType(statement))
      .map((item): Unit => {
        const name = typeNameOf(item);
        const imports = items.filter(
          (other) => other.statement.kind === 'usegroup' && (other.isScript || other.namespace === item.namespace),
        );
        const setUp = items.filter(({ statement }) => classSetUpBy(statement) === name);
        const file = `${(name.startsWith(prefix) ? name.slice(prefix.length) : name).replaceAll('\\', '/')}.php`;
        // Composer objects to a class below `src/` that is not in the namespace of that folder.
        const packageFolder = name.startsWith(prefix) ? 'src/' : 'lib/';
        const folder = composer ? packageFolder : '';
        return { path: folder + file, source, items: [...imports, item, ...setUp], requires: [], isType: true };
      }),
  );
  const stays = ({ statement }: Item) => !isType(statement) && !classSetUpBy(statement);
  const rest = joined(
    units.map((unit) => ({ ...unit, items: unit.items.filter(stays) })),
    entryPath,
  );
  // `cart.ts` often declares `Cart`, and the two files would be one where letter case does not count.
  const typePaths = new Set(types.map((unit) => unit.path.toLowerCase()));
  const renamed = (file: string) => (typePaths.has(file.toLowerCase()) ? file.replace(/\.php$/, '.module.php') : file);
  const isNeeded = (unit: Unit) =>
    unit.requires.length > 0 || unit.items.some(({ statement }) => !['usegroup', 'noop'].includes(statement.kind));
  const isScriptSource = (unit: Unit) => types.some(({ source, items }) => source === unit.source && items[0].isScript);
  const kept = rest.filter(
    (unit) =>
      isNeeded(unit) ||
      (unit.source.isInput && unit.source.isModule && !isScriptSource(unit) && !typePaths.has(unit.path.toLowerCase())),
  );
  const keptPaths = new Set(kept.map((unit) => unit.path));
  return [
    ...kept.map((unit) => ({
      ...unit,
      path: renamed(unit.path),
      requires: unit.requires.filter((file) => keptPaths.has(file)).map(renamed),
    })),
    ...types,
  ];
}
