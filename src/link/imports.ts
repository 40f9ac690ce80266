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

/** The nodes in which every name is that of a class. */
const NAMES_CLASSES = /^(class|interface|enum|catch|uniontype|intersectiontype|function|method|closure|trait\w+)$/;

/** PHP keeps classes, functions and constants apart, and the place of a name says which is meant. */
export function spaceOf(node: ast.Name, parent: ast.Node | null): Space {
  if (!parent) return 'const';
  if (parent.kind !== 'call') return isClassName(node, parent) ? 'class' : 'const';
  const isCallee = parent.what === node && !(node as { parenthesizedExpression?: boolean }).parenthesizedExpression;
  return isCallee ? 'function' : 'const';
}

function isClassName(node: ast.Name, parent: ast.Node): boolean {
  switch (parent.kind) {
    case 'new':
    case 'staticlookup':
      return parent.what === node;
    case 'bin':
      return parent.type === 'instanceof' && parent.right === node;
    case 'parameter':
    case 'property':
    case 'arrowfunc':
      return parent.type === node;
    default:
      return NAMES_CLASSES.test(parent.kind);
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
  const imports = new Imports(namespace, naming);
  const { names, comments } = imports.collect(statements);
  // PHP's own classes come first, so that a program's `\Error` is not hidden by the runtime's.
  for (const [node, space] of names)
    if (!namespace && node.resolution === 'fqn' && node.name.lastIndexOf('\\') === 0)
      imports.reserve(space, node.name.slice(1));
  for (const [node, space] of names) imports.shortenName(node, space);
  for (const comment of comments) imports.shortenInComment(comment);
  return imports.useLines();
}

/** What the short names of one namespace stand for. */
class Imports {
  /** The full name, by `keyOf` the short one. */
  private readonly aliases = new Map<string, string>();
  private readonly lines = new Map<string, { space: Space; name: string }>();
  private readonly prefix: string;

  constructor(
    namespace: string,
    private readonly naming: Naming,
  ) {
    this.prefix = namespace ? `${namespace}\\` : '';
  }

  /** Finds the names and doc comments, and notes the short names that are in use already. */
  collect(statements: ast.Statement[]): { names: Map<ast.Name, Space>; comments: Set<ast.Comment> } {
    const names = new Map<ast.Name, Space>();
    const comments: ast.Comment[] = [];
    walk(php.block(statements), (node, parent) => {
      if (node.leadingComments) comments.push(...node.leadingComments.filter(({ value }) => value.startsWith('/**')));
      if (node.kind === 'useitem')
        this.aliases.set(keyOf('class', node.alias?.name ?? node.name.split('\\').at(-1)!), node.name);
      if (node.kind !== 'name' || names.has(node)) return;
      const space = spaceOf(node, parent);
      names.set(node, space);
      // A name that is written short keeps its meaning, so nothing may be imported under it.
      if (node.resolution === 'uqn' && !this.isDeclared(space, this.prefix + node.name)) this.reserve(space, node.name);
    });
    return { names, comments: new Set(comments) };
  }

  /** Keeps a short name for the global that it names. */
  reserve(space: Space, name: string): void {
    this.aliases.set(keyOf(space, name), name);
  }

  shortenName(node: ast.Name, space: Space): void {
    if (node.name.startsWith(`\\${RUNTIME}\\`) && space === 'class')
      this.naming.runtime.add(node.name.slice(RUNTIME.length + 2));
    if (node.resolution === 'fqn') Object.assign(node, php.name(this.shorten(node.name, space)));
    else if (node.resolution === 'uqn' && this.meansGlobal(node.name, space))
      Object.assign(node, php.name(this.shorten(`\\${node.name}`, space)));
  }

  shortenInComment(comment: ast.Comment): void {
    comment.value = comment.value.replace(/@(param|return|var|template|implements) .*/g, (tag) =>
      tag.replace(CLASS_IN_COMMENT, (name) =>
        name.startsWith(`\\${RUNTIME}\\`) || this.isDeclared('class', name.slice(1))
          ? this.shorten(name, 'class')
          : name,
      ),
    );
  }

  useLines(): ast.Statement[] {
    return [...this.lines]
      .toSorted(([a], [b]) => order(a) - order(b) || (a < b ? -1 : 1))
      .map(([, { space, name }]) => php.use(name, { type: space }));
  }

  private isDeclared(space: Space, full: string): boolean {
    return this.naming.declared.has(keyOf(space, full));
  }

  /** A function that a plugin names without a namespace is PHP's, even where the namespace has one of that name. */
  private meansGlobal(name: string, space: Space): boolean {
    if (space === 'class') return false;
    return this.aliases.has(keyOf(space, name)) || (space === 'function' && this.prefix !== '');
  }

  /** `\Acme\Cart` becomes `Cart`, with a `use` line, unless `Cart` means something else here. */
  private shorten(given: string, space: Space): string {
    const full = this.fullName(given, space);
    const short = full.split('\\').at(-1)!;
    const key = keyOf(space, short);
    const isGlobal = full === short;
    if ((!isGlobal && isKeyword(short)) || (this.aliases.get(key) ?? full) !== full) return `\\${full}`;
    if (full === this.prefix + short) return short;
    if (this.isDeclared(space, this.prefix + short) || (space === 'class' && isGlobal)) return `\\${full}`;
    this.aliases.set(key, full);
    if (!isGlobal || (space === 'function' && SPECIAL_FUNCTIONS.test(full)))
      this.lines.set(keyOf(space, full), { space, name: full });
    return short;
  }

  /** Without the leading backslash, and with the runtime in the namespace that the options give it. */
  private fullName(given: string, space: Space): string {
    const isRuntime = given.startsWith(`\\${RUNTIME}\\`) && !this.isDeclared(space, given.slice(1));
    return isRuntime ? this.naming.runtimeNamespace + given.slice(RUNTIME.length + 1) : given.slice(1);
  }
}

function order(key: string): number {
  return ['class', 'function', 'const'].indexOf(key.split(' ')[0]);
}
