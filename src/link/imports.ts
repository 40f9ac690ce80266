// Shortens fully qualified names, and writes the `use` lines that allow it.
import * as php from '../php/builders.ts';
import type * as ast from '../php/nodes.ts';
import { isKeyword } from '../php/reserved.ts';
import { RUNTIME } from '../php/runtime-names.ts';
import { walk } from '../php/traverse.ts';

export type Space = 'class' | 'function' | 'const';

/** PHP compiles these to instructions of their own, but only where it knows that no namespace overrides them. */
const SPECIAL_FUNCTIONS =
  /^(strlen|count|ord|chr|in_array|array_key_exists|array_slice|func_num_args|func_get_args|is_(string|int|float|bool|array|object))$/;
const CLASS_IN_COMMENT = /(?<![\w\\])\\(?:[\w\u0080-\uffff]+\\)*[\w\u0080-\uffff]+/g;

export const keyOf = (space: Space, name: string): string =>
  `${space} ${space === 'const' ? name : name.toLowerCase()}`;

export function spaceOf(node: ast.Name, parent: ast.Node | null): Space {
  switch (parent?.kind) {
    case 'call':
      return parent.what === node && !(node as { parenthesizedExpression?: boolean }).parenthesizedExpression
        ? 'function'
        : 'const';
    case 'new':
    case 'staticlookup':
      return parent.what === node ? 'class' : 'const';
    case 'bin':
      return parent.type === 'instanceof' && parent.right === node ? 'class' : 'const';
    case 'parameter':
    case 'property':
    case 'arrowfunc':
      return parent.type === node ? 'class' : 'const';
    default:
      return /^(class|interface|enum|catch|uniontype|intersectiontype|function|method|closure|trait\w+)$/.test(
        parent?.kind ?? '',
      )
        ? 'class'
        : 'const';
  }
}

export interface Naming {
  /** Everything that the build declares, by `keyOf` its full name. */
  declared: Set<string>;
  runtimeNamespace: string;
  /** Collects the runtime's classes that are named. */
  runtime: Set<string>;
}

/** Gives the `use` lines for the statements of one namespace, whose names it changes in place. */
export function importNames(namespace: string, statements: ast.Statement[], naming: Naming): ast.Statement[] {
  const prefix = namespace ? `${namespace}\\` : '';
  const aliases = new Map<string, string>();
  const lines = new Map<string, { space: Space; name: string }>();
  const names: [ast.Name, Space][] = [];
  const comments: ast.Comment[] = [];
  const seen = new Set<ast.Node>();
  walk(php.block(statements), (node, parent) => {
    if (node.leadingComments) comments.push(...node.leadingComments.filter(({ value }) => value.startsWith('/**')));
    if (node.kind === 'useitem')
      aliases.set(keyOf('class', node.alias?.name ?? node.name.split('\\').at(-1)!), node.name);
    if (node.kind !== 'name' || seen.has(node)) return;
    seen.add(node);
    const space = spaceOf(node, parent);
    names.push([node, space]);
    // A name that is written short keeps its meaning, so nothing may be imported under it.
    if (node.resolution === 'uqn' && !naming.declared.has(keyOf(space, prefix + node.name)))
      aliases.set(keyOf(space, node.name), node.name);
  });

  const shorten = (given: string, space: Space): string => {
    const isRuntime = given.startsWith(`\\${RUNTIME}\\`) && !naming.declared.has(keyOf(space, given.slice(1)));
    const full = isRuntime ? naming.runtimeNamespace + given.slice(RUNTIME.length + 1) : given.slice(1);
    const short = full.split('\\').at(-1)!;
    const key = keyOf(space, short);
    if (full !== short && isKeyword(short)) return `\\${full}`;
    if (full === prefix + short) return (aliases.get(key) ?? full) === full ? short : `\\${full}`;
    const isTaken = naming.declared.has(keyOf(space, prefix + short)) || (aliases.get(key) ?? full) !== full;
    if (isTaken || (space === 'class' && full === short)) return `\\${full}`;
    aliases.set(key, full);
    if (full !== short || (space === 'function' && SPECIAL_FUNCTIONS.test(full)))
      lines.set(keyOf(space, full), { space, name: full });
    return short;
  };

  // PHP's own classes come first, so that a program's `\Error` is not hidden by the runtime's.
  for (const [node, space] of names)
    if (!namespace && node.resolution === 'fqn' && node.name.lastIndexOf('\\') === 0)
      aliases.set(keyOf(space, node.name.slice(1)), node.name.slice(1));
  for (const [node, space] of names) {
    if (node.name.startsWith(`\\${RUNTIME}\\`) && space === 'class')
      naming.runtime.add(node.name.slice(RUNTIME.length + 2));
    const isBuiltIn = node.resolution === 'uqn' && space !== 'class' && aliases.has(keyOf(space, node.name));
    const isHidden = node.resolution === 'uqn' && space === 'function' && !isBuiltIn && namespace !== '';
    if (node.resolution === 'fqn' || isBuiltIn || isHidden)
      Object.assign(node, php.name(shorten(node.resolution === 'fqn' ? node.name : `\\${node.name}`, space)));
  }
  for (const comment of new Set(comments)) {
    comment.value = comment.value.replace(/@(param|return|var|template|implements) .*/g, (tag) =>
      tag.replace(CLASS_IN_COMMENT, (name) =>
        name.startsWith(`\\${RUNTIME}\\`) || naming.declared.has(keyOf('class', name.slice(1)))
          ? shorten(name, 'class')
          : name,
      ),
    );
  }
  return [...lines]
    .toSorted(([a], [b]) => order(a) - order(b) || (a < b ? -1 : 1))
    .map(([, { space, name }]) => php.use(name, { type: space }));
}

function order(key: string): number {
  return ['class', 'function', 'const'].indexOf(key.split(' ')[0]);
}
