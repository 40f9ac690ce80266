// Shortens fully qualified names to paths from a namespace, as `Shapes\Circle`, the way that modules are written.
import * as php from '../php/builders.ts';
import type * as ast from '../php/nodes.ts';
import { RUNTIME } from '../php/runtime-names.ts';
import { walk } from '../php/traverse.ts';
import { keyOf, spaceOf, type Naming, type Space } from './imports.ts';

const aliasOf = ({ alias, name }: ast.UseItem) => alias?.name ?? name.split('\\').at(-1)!;

/** Gives the `use` lines that the statements need, of those on offer and for sibling namespaces. It changes names in place. */
export function shortenToPaths(
  namespace: string,
  statements: ast.Statement[],
  offered: ast.UseGroup[],
  naming: Naming,
): ast.Statement[] {
  const prefix = namespace ? `${namespace}\\` : '';
  const names = new Map<ast.Name, Space>();
  walk(php.block(statements), (node, parent) => void (node.kind === 'name' && names.set(node, spaceOf(node, parent))));
  /** By the first part of a name, in lower case: what it has come to mean here. */
  const meanings = new Map<string, string>();
  const lines = new Set<ast.UseGroup>();
  const claim = (head: string, meaning: string) => {
    const isOwn = meaning === prefix + head;
    if (!meanings.has(head.toLowerCase()) && (isOwn || !naming.declared.has(keyOf('class', prefix + head))))
      meanings.set(head.toLowerCase(), meaning);
    return meanings.get(head.toLowerCase()) === meaning;
  };

  const written = new Set(
    [...names.keys()].filter(({ resolution }) => resolution !== 'fqn').map(({ name }) => name.split('\\')[0]),
  );
  for (const line of offered) {
    const isPlain = !line.type && line.items.length === 1;
    if (!isPlain || (written.has(aliasOf(line.items[0])) && claim(aliasOf(line.items[0]), line.items[0].name)))
      lines.add(line);
  }
  const siblings: ast.UseGroup[] = [];
  /** In `App\Views`, a name in `App\Models` puts `use App\Models;` on offer. */
  const offerSibling = (full: string) => {
    const parent = namespace.slice(0, namespace.lastIndexOf('\\') + 1);
    if (!parent || !full.startsWith(parent)) return;
    const [sibling] = full.slice(parent.length).split('\\').slice(0, -1);
    if (sibling && !siblings.some(({ items }) => aliasOf(items[0]) === sibling))
      siblings.push(php.use(parent + sibling));
  };
  /** The name as a path from the first `use` line that leads to it. */
  const throughAlias = (full: string): string | undefined => {
    for (const line of [...offered, ...siblings]) {
      const [item] = line.items;
      // PHP warns of a `use` that does nothing.
      if (line.type || !full.startsWith(`${item.name}\\`) || item.name === prefix + aliasOf(item)) continue;
      if (!claim(aliasOf(item), item.name)) continue;
      if (![...lines].some(({ items }) => aliasOf(items[0]) === aliasOf(item))) lines.add(line);
      return aliasOf(item) + full.slice(item.name.length);
    }
    return undefined;
  };
  const fromHere = (relative: string): string => {
    const [head] = relative.split('\\');
    return claim(head, prefix + head) ? relative : `\\${prefix}${relative}`;
  };
  const shorten = (full: string, space: Space): string => {
    if (!full.includes('\\') && space !== 'class')
      return namespace && naming.declared.has(keyOf(space, prefix + full)) ? `\\${full}` : full;
    if (!full.startsWith(prefix)) {
      offerSibling(full);
      return throughAlias(full) ?? `\\${full}`;
    }
    const relative = full.slice(prefix.length);
    if (relative.includes('\\')) return throughAlias(full) ?? fromHere(relative);
    return space === 'class' ? fromHere(relative) : relative;
  };

  for (const [node, space] of names) {
    const isRuntime = node.name.startsWith(`\\${RUNTIME}\\`) && !naming.declared.has(keyOf(space, node.name.slice(1)));
    if (isRuntime) naming.runtime.add(node.name.slice(RUNTIME.length + 2));
    if (isRuntime) node.name = `\\${naming.runtimeNamespace}${node.name.slice(RUNTIME.length + 1)}`;
    else if (node.resolution === 'fqn') Object.assign(node, php.name(shorten(node.name.slice(1), space)));
    else if (node.resolution === 'uqn' && space !== 'class') Object.assign(node, php.name(shorten(node.name, space)));
  }
  return [...lines];
}
