// Lists the classes, functions and constants of an output file, for the autoloader, the manifest and the `use` lines.
import { layoutOf } from '../php/layout.ts';
import type * as ast from '../php/nodes.ts';
import type { SourceFile } from '../project/source-file.ts';
import { isType, qualify, typeNameOf, type Item } from './units.ts';

/** Something that a PHP file declares. */
export interface Declared {
  kind: 'class' | 'interface' | 'trait' | 'enum' | 'function' | 'constant';
  /** With its namespace, and no leading backslash. */
  name: string;
  /** The path of the source that it comes from. */
  source?: string;
  /** Absent for what the source does not spell out, such as the class for a module's state. */
  line?: number;
  /** The types that PHP needs before it can declare this one. */
  bases?: string[];
}

/** In the order of the source, not that of the file, where base classes have moved up. */
export function declarationsIn(items: Item[], positions: Map<SourceFile, number>): Declared[] {
  const inSourceOrder = (a: Item, b: Item) => {
    if (a.source !== b.source) return positions.get(a.source)! - positions.get(b.source)!;
    const [first, second] = [a, b].map(({ statement }) => layoutOf(statement).origin ?? { line: 0, column: 0 });
    return first.line - second.line || first.column - second.column;
  };
  const declaring = items.filter((item) => declaredBy(item).length > 0);
  return declaring.toSorted(inSourceOrder).flatMap(declaredBy);
}

function declaredBy(item: Item): Declared[] {
  const { statement, namespace } = item;
  const place = { source: item.source.path, line: layoutOf(statement).origin?.line };
  if (isType(statement)) return [{ kind: statement.kind, name: typeNameOf(item), ...place, bases: basesOf(item) }];
  if (statement.kind === 'function')
    return [{ kind: 'function', name: qualify(namespace, statement.name.name), ...place }];
  if (statement.kind !== 'constantstatement') return [];
  return statement.constants.map(({ name }) => ({ kind: 'constant', name: qualify(namespace, name.name), ...place }));
}

function basesOf({ statement, namespace }: Item): string[] {
  const { extends: parents, implements: interfaces, body } = statement as ast.Class;
  const traits = body.flatMap((member) => (member.kind === 'traituse' ? member.traits : []));
  const names = [parents, interfaces, traits].flat(2).filter((name) => !!name);
  return names.map(({ name, resolution }) => (resolution === 'fqn' ? name.slice(1) : qualify(namespace, name)));
}
