// All that the files declare, and the class hierarchy that it forms with PHP's own classes.
import { isPhpClass, isPhpConstant, isPhpFunction, phpClass } from '../parse/php-symbols.ts';
import type * as php from '../php/nodes.ts';
import type { ClassLike, Report } from './model.ts';
import { writtenName, type ClassNode, type FileContents, type Found } from './scan-file.ts';

export type SourceClass = ClassLike & Found<ClassNode>;

export class Codebase {
  readonly classes: SourceClass[];
  readonly functions: Found<php.FunctionDeclaration>[];
  readonly constants: Found<php.Expression>[];
  private readonly byName = new Map<string, SourceClass>();
  private readonly ancestry = new Map<string, string[]>();
  private readonly missing = new Map<string, string>();
  private readonly reported = new Set<string>();
  private readonly report: Report;

  constructor(files: FileContents[], report: Report) {
    this.report = report;
    const all = <K extends keyof FileContents>(key: K) => files.map((file) => file[key]).flat() as FileContents[K];
    const ignoringCase = (name: string) => name.toLowerCase();
    this.functions = this.firstOfEach(all('functions'), ignoringCase, isPhpFunction);
    this.constants = this.firstOfEach(all('constants'), String, isPhpConstant);
    this.classes = this.firstOfEach(all('classes'), ignoringCase, isPhpClass).map((found) => ({
      ...found,
      kind: found.node.kind,
      isAbstract: found.node.kind === 'class' && found.node.isAbstract,
      parent: undefined,
      interfaces: [],
    }));
    for (const type of this.classes) this.byName.set(type.name.toLowerCase(), type);
    for (const type of this.classes) this.link(type);
  }

  /** A class of the files. */
  source(name: string): SourceClass | undefined {
    return this.byName.get(name.toLowerCase());
  }

  /** A class of the files or of PHP. */
  find(name: string): ClassLike | undefined {
    return this.source(name) ?? phpClass(name);
  }

  /** The name in the letter case of its declaration or, if there is none, of its first use. */
  canonical(name: string): string {
    const known = this.find(name)?.name ?? this.missing.get(name.toLowerCase());
    if (known === undefined) this.missing.set(name.toLowerCase(), name);
    return known ?? name;
  }

  /** All bases, those that are not declared included: the parent and its bases first. */
  ancestors(name: string): string[] {
    let names = this.ancestry.get(name);
    if (!names) {
      names = [...new Set(this.bases(name).flatMap((base) => [base, ...this.ancestors(base)]))];
      this.ancestry.set(name, names);
    }
    return names;
  }

  bases(name: string): string[] {
    const type = this.find(name);
    return type ? [...(type.parent ? [type.parent] : []), ...type.interfaces] : [];
  }

  isSubclass(name: string, base: string): boolean {
    return name === base || this.ancestors(name).includes(base);
  }

  /** The first wins, and PHP's own wins over a polyfill. */
  private firstOfEach<T extends Found<unknown>>(
    all: T[],
    keyOf: (name: string) => string,
    isBuiltIn: (name: string) => boolean,
  ): T[] {
    const firsts = new Map<string, T>();
    for (const found of all.filter(({ name }) => !isBuiltIn(name))) {
      const first = firsts.get(keyOf(found.name));
      if (!first || (first.isConditional && !found.isConditional)) firsts.set(keyOf(found.name), found);
      else if (!found.isConditional) {
        const message = `\`${found.name}\` is also declared in ${first.place.file}, which is the one that counts.`;
        this.report({ severity: 'warning', code: 'DECLARE', message, ...found.place });
      }
    }
    return [...firsts.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  private link(type: SourceClass): void {
    const { node } = type;
    const usable = (names: (php.Name | null)[] | null, kind: ClassLike['kind']) =>
      [
        ...new Set(
          (names ?? []).flatMap((name) => (name ? this.canonical(type.scope.resolve(writtenName(name))) : [])),
        ),
      ].filter((base) => this.canInherit(type, base, kind));
    if (node.kind === 'class') [type.parent] = usable([node.extends], 'class');
    if (node.kind !== 'trait')
      type.interfaces = usable(node.kind === 'interface' ? node.extends : node.implements, 'interface');
    if (node.kind === 'enum') type.interfaces.push(node.valueType ? 'BackedEnum' : 'UnitEnum');
  }

  private canInherit(type: SourceClass, base: string, kind: ClassLike['kind']): boolean {
    const found = this.find(base);
    if (!found) {
      this.reportMissing(type, base);
      return true;
    }
    // The set grows while it is read. The cache of `ancestors` cannot be used until all classes are linked.
    const above = new Set([base]);
    for (const name of above) for (const next of this.bases(name)) above.add(next);
    if (found.kind === kind && !above.has(type.name)) return true;

    const reason = found.kind === kind ? 'which inherits from it in turn' : `which is no ${kind}`;
    const message = `\`${type.name}\` cannot inherit from \`${base}\`, ${reason}.`;
    this.report({ severity: 'warning', code: 'DECLARE', message, ...type.place });
    return false;
  }

  /** Once for each name, however many classes build on it. */
  reportMissing(type: SourceClass, base: string): void {
    if (this.reported.has(base)) return;
    this.reported.add(base);
    this.report({
      severity: 'warning',
      code: 'DECLARE',
      message: `\`${type.name}\` builds on \`${base}\`, which is not in these files, so it lacks those members.`,
      hint: 'Add the file, folder or package that declares it to the same command.',
      ...type.place,
    });
  }
}
