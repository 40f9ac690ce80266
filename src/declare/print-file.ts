// Writes the whole `.d.ts` file: the classes, functions and constants, each in its namespace.
import { block } from '../parse/php-class-declaration.ts';
import type { Codebase } from './codebase.ts';
import { MemberTables } from './member-tables.ts';
import { namespaceOf, shortName } from './model.ts';
import { Names } from './names.ts';
import { printClass } from './print-class.ts';
import { printComment, printParameters, printType, type Site } from './print-type.ts';
import { TypeContext } from './type-context.ts';

const HEADER = '// Declarations of PHP code, written by `tusk declare`.\n';
const UNDECLARED = 'Not in the files that were read.';

export function printFile(codebase: Codebase): string {
  const names = new Names(codebase);
  const tables = new MemberTables(codebase, names);
  const missing = new Set<string>();
  // A missing class gets its name when it is first referred to, and may hide a global that was referred to earlier.
  let namespaces = printDeclarations(codebase, names, tables, missing);
  if (missing.size > 0) namespaces = printDeclarations(codebase, names, tables, missing);

  const sections = [...namespaces.keys()].sort().map((namespace) => {
    const lines = namespaces
      .get(namespace)!
      .flatMap((declaration, index) => (index > 0 ? ['', ...declaration] : declaration));
    return `${inNamespace(namespace, lines, names).join('\n').replace(/ +$/gm, '')}\n`;
  });
  return [HEADER, ...sections].join('\n');
}

/** The lines of each declaration, by namespace. */
function printDeclarations(codebase: Codebase, names: Names, tables: MemberTables, missing: Set<string>) {
  const namespaces = new Map<string, string[][]>();
  const add = (name: string, print: (site: Site, keyword: string) => string[]) => {
    const namespace = namespaceOf(name);
    const className = (referred: string) => {
      if (!codebase.find(referred)) missing.add(referred);
      return names.reference(referred, namespace);
    };
    const site = { className, global: (global: string) => names.global(global, namespace), self: 'this' };
    if (!namespaces.has(namespace)) namespaces.set(namespace, []);
    namespaces.get(namespace)!.push(print(site, namespace ? '' : 'declare '));
  };

  for (const { name, node, doc, scope } of codebase.constants) {
    const spelling = names.spelling('constant', name);
    const type = new TypeContext(codebase, scope).valueType(node);
    add(name, (site, keyword) => [
      ...printComment([...doc.notes(), '@const'], shortName(name), spelling),
      `${keyword}const ${spelling}: ${printType(type, site)};`,
    ]);
  }
  for (const { name, node, doc, scope } of codebase.functions) {
    const spelling = names.spelling('function', name);
    const { params, type } = new TypeContext(codebase, scope).inside(doc).signature(node, doc);
    add(name, (site, keyword) => [
      ...printComment(doc.notes(), shortName(name), spelling),
      `${keyword}function ${spelling}${printParameters(params, site)}: ${printType(type, site)};`,
    ]);
  }
  for (const type of codebase.classes.filter(({ kind }) => kind !== 'trait')) {
    add(type.name, (site, keyword) =>
      printClass(type, { codebase, names, table: tables.of(type.name), site, keyword }),
    );
  }
  // An empty interface merges with the real class or interface, should another file declare it.
  for (const name of [...missing].sort()) {
    const spelling = names.spelling('class', name);
    add(name, (_, keyword) => [
      ...printComment([UNDECLARED], shortName(name), spelling),
      `${keyword}interface ${spelling} {}`,
    ]);
  }
  return namespaces;
}

/** `namespace A.B.C`, split wherever a part was renamed, since its `@php` tag needs a declaration of its own. */
function inNamespace(namespace: string, body: string[], names: Names): string[] {
  const real = namespace.split('\\');
  const path = names.path(namespace);
  const isRenamed = (index: number) => path[index] !== real[index];
  let lines = body;
  for (let end = path.length, start = end - 1; start >= 0; start--) {
    if (start > 0 && !isRenamed(start) && !isRenamed(start - 1)) continue;
    const head = `${start === 0 ? 'declare ' : ''}namespace ${path.slice(start, end).join('.')}`;
    lines = [...printComment([], real[start], path[start]), ...block(head, lines)];
    end = start;
  }
  return lines;
}
