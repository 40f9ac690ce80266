import { layoutOf } from '../php/layout.ts';
import { isType, qualify, typeNameOf, type Item } from './units.ts';

/** Something that a PHP file declares. */
export interface Declared {
  kind: 'class' | 'interface' | 'trait' | 'enum' | 'function' | 'constant';
  /** With its namespace, and no leading backslash. */
  name: string;
  /** The path of the source that it comes from. */
  source?: string;
  line?: number;
}

export function declarationsIn(items: Item[]): Declared[] {
  return items.flatMap((item): Declared[] => {
    const { statement, namespace } = item;
    const place = { source: item.source.path, line: layoutOf(statement).origin?.line };
    if (isType(statement)) return [{ kind: statement.kind, name: typeNameOf(item), ...place }];
    if (statement.kind === 'function') return [{ kind: 'function', name: qualify(namespace, statement.name.name), ...place }];
    if (statement.kind !== 'constantstatement') return [];
    return statement.constants.map(({ name }) => ({ kind: 'constant', name: qualify(namespace, name.name), ...place }));
  });
}
