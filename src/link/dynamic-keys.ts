// Narrows a program's use of `Dynamic` to the methods that it calls and the keys that it looks up, so that only what
// those lead to is shipped. `Dynamic::call($a, 'padStart', 3)` needs `Dynamic::call` and the key `.padStart`.
import type * as ast from '../php/nodes.ts';
import { walk } from '../php/traverse.ts';

/** The methods that can find a built-in member, and the position of the key among their arguments. */
const KEY_POSITIONS = new Map([
  ['get', 1],
  ['getOr', 1],
  ['slot', 1],
  ['has', 1],
  ['call', 1],
  ['invoke', 1],
  ['callOr', 2],
  ['invokeOr', 2],
]);

const methodOf = (call: ast.Call) => ((call.what as ast.StaticLookup).offset as ast.Identifier).name;

/** The key that a call of a method of `Dynamic` looks up: `.name`, `.0` for a number, or `.*` for any. */
export function keyNeededBy(call: ast.Call): string | undefined {
  if (methodOf(call) === 'length') return '.length';
  const position = KEY_POSITIONS.get(methodOf(call));
  if (position === undefined) return undefined;
  const isUnpacked = call.arguments.slice(0, position).some(({ kind }) => kind === 'variadic');
  const key = isUnpacked ? undefined : call.arguments[position];
  if (key?.kind === 'number') return '.0';
  if (key?.kind !== 'string') return '.*';
  if (/^-?\d+$/.test(key.value)) return '.0';
  // The key of a symbol starts with a byte that is not ASCII.
  return /^[ -~]*$/.test(key.value) ? `.${key.value}` : '.*';
}

const isDynamic = (node: ast.Node) => node.kind === 'name' && /(^|\\)Dynamic$/.test(node.name);

/** The runtime's classes that the statements name, with `Dynamic` narrowed if all of its uses are plain calls. */
export function narrowDynamic(classes: ReadonlySet<string>, statements: ast.Statement[]): Set<string> {
  const needs = new Set(classes);
  if (!needs.has('Dynamic')) return needs;
  const [mentions, called] = [new Set<ast.Node>(), new Set<ast.Node>()];
  for (const statement of statements)
    walk(statement, (node) => {
      if (isDynamic(node)) mentions.add(node);
      if (node.kind !== 'call' || node.what.kind !== 'staticlookup' || !isDynamic(node.what.what)) return;
      if (node.what.offset.kind !== 'identifier') return;
      called.add(node.what.what);
      needs.add(`Dynamic::${methodOf(node)}`);
      const key = keyNeededBy(node);
      if (key) needs.add(key);
    });
  if (called.size > 0 && called.size === mentions.size) needs.delete('Dynamic');
  return needs;
}
