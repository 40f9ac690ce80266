// Finds the declarations in one PHP file, with the namespace and the imports that their names depend on.
import type { Place } from '../diagnostics/diagnostic.ts';
import type * as php from '../php/nodes.ts';
import { DocComment } from './doc-comment.ts';
import { qualify, shortName } from './model.ts';

export type ClassNode = php.Class | php.Interface | php.Trait | php.Enum;

export interface Found<Node> {
  name: string;
  node: Node;
  doc: DocComment;
  scope: NameScope;
  place: Place;
  /** Inside an `if`, where a second declaration of the same name is to be expected. */
  isConditional: boolean;
}

export interface FileContents {
  classes: Found<ClassNode>[];
  functions: Found<php.FunctionDeclaration>[];
  /** The node is the value. */
  constants: Found<php.Expression>[];
}

/** PHP's rules for the name of a class. */
export class NameScope {
  readonly namespace: string;
  private readonly imports = new Map<string, string>();

  constructor(namespace: string) {
    this.namespace = namespace;
  }

  use({ name: prefix, type, items }: php.UseGroup): void {
    for (const item of items) {
      const name = qualify(prefix ?? '', item.name).replace(/^\\/, '');
      if (!type && !item.type) this.imports.set((item.alias?.name ?? shortName(name)).toLowerCase(), name);
    }
  }

  resolve(name: string): string {
    if (name.startsWith('\\')) return name.slice(1);
    const [first, ...rest] = name.split('\\');
    if (first.toLowerCase() === 'namespace') return qualify(this.namespace, rest.join('\\'));
    return [this.imports.get(first.toLowerCase()) ?? qualify(this.namespace, first), ...rest].join('\\');
  }

  /** Whether the author must have meant a class, and not a word that PHPDoc tools make up. */
  isExplicit(name: string): boolean {
    return name.includes('\\') || this.imports.has(name.toLowerCase());
  }
}

/** A name as it was written. php-parser drops the `namespace\` of a relative one. */
export function writtenName({ name, resolution }: php.Name): string {
  return resolution === 'rn' ? `namespace\\${name}` : name;
}

export function scanFile(program: php.Program, file: string): FileContents {
  const contents: FileContents = { classes: [], functions: [], constants: [] };

  function scan(statement: php.Statement | null, scope: NameScope, isConditional: boolean): void {
    if (!statement) return;
    switch (statement.kind) {
      case 'namespace':
      case 'block':
      case 'declare': {
        const inner = statement.kind === 'namespace' ? new NameScope(statement.name) : scope;
        return statement.children.forEach((child) => scan(child, inner, isConditional));
      }
      case 'if':
        return [statement.body, statement.alternate].forEach((branch) => scan(branch, scope, true));
      case 'usegroup':
        return scope.use(statement);
      default:
        return noteDeclaration(statement, scope, isConditional);
    }
  }

  function noteDeclaration(statement: php.Statement, scope: NameScope, isConditional: boolean): void {
    const found = <Node>(name: string, node: Node): Found<Node> => {
      const { line, column } = statement.loc!.start;
      const doc = new DocComment(statement.leadingComments);
      return { name, node, doc, scope, place: { file, line, column: column + 1 }, isConditional };
    };
    const inNamespace = ({ name }: php.Identifier) => qualify(scope.namespace, name);

    switch (statement.kind) {
      case 'class':
      case 'interface':
      case 'trait':
      case 'enum':
        // Bodies are most of a tree, and the trees of all files are kept until the end.
        for (const member of statement.body) if (member.kind === 'method' && member.body) member.body.children = [];
        return void contents.classes.push(found(inNamespace(statement.name!), statement));
      case 'function':
        statement.body.children = [];
        return void contents.functions.push(found(inNamespace(statement.name), statement));
      case 'constantstatement':
        return void contents.constants.push(...statement.constants.map((c) => found(inNamespace(c.name), c.value)));
      case 'expressionstatement': {
        const defined = definedConstant(statement.expression);
        if (defined) contents.constants.push({ ...found(defined.name, defined.value), isConditional: true });
      }
    }
  }

  const global = new NameScope('');
  for (const statement of program.children) scan(statement, global, false);
  return contents;
}

/** `define('NAME', value)`, also after `defined('NAME') or`. */
function definedConstant(node: php.Expression): { name: string; value: php.Expression } | undefined {
  if (node.kind === 'bin') return definedConstant(node.right);
  if (node.kind !== 'call' || node.what.kind !== 'name' || !/^\\?define$/i.test(node.what.name)) return undefined;
  const [name, value] = node.arguments;
  if (name?.kind !== 'string' || !value || !/^(\\?[A-Za-z_]\w*)+$/.test(name.value.replace(/\w+/g, 'a')))
    return undefined;
  return { name: name.value.replace(/^\\/, ''), value: value as php.Expression };
}
