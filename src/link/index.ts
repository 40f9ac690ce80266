// Makes whole PHP files of what the plugins gave: names, `use` lines, load order and the runtime.
import type { LoweredFile } from '../lower/index.ts';
import { trimNamespace, type Options } from '../options/options.ts';
import * as php from '../php/builders.ts';
import { blankLineBefore } from '../php/layout.ts';
import type * as ast from '../php/nodes.ts';
import { RUNTIME } from '../php/runtime-names.ts';
import type { Project, SourceFile } from '../project/source-file.ts';
import { AUTOLOADER, autoloaderFor, requireOf } from './autoloader.ts';
import { declarationsIn, type Declared } from './declarations.ts';
import { narrowDynamic } from './dynamic-keys.ts';
import { importNames, keyOf, type Naming, type Space } from './imports.ts';
import { nameLocals } from './locals.ts';
import { shortenToPaths } from './paths.ts';
import { programsIn } from './programs.ts';
import { inlineRuntime, RUNTIME_LOADER, runtimeFiles } from './runtime.ts';
import { unitsOf, type Unit } from './units.ts';
import { digest } from '../digest.ts';

export interface LinkedFile {
  /** Relative to the output folder. */
  path: string;
  program?: ast.Program;
  /** PHP of Tusk's own, which is the whole file or follows `program`. */
  text?: string;
  /** The path of its source. */
  source?: string;
  /** A program is there to be run, and a module to be loaded. */
  role: 'program' | 'module' | 'type' | 'runtime' | 'loader';
  /** The paths of the modules that it loads first. */
  requires?: string[];
  declarations: Declared[];
}

const SPACES: Partial<Record<Declared['kind'], Space>> = { function: 'function', constant: 'const' };

export function link(files: LoweredFile[], project: Project, options: Options): LinkedFile[] {
  for (const file of files) {
    nameLocals(file.program);
    file.finish();
  }
  const units = unitsOf(files, project, options);
  const positions = new Map(project.files.map((file, index) => [file, index]));
  const declarations = new Map(units.map((unit) => [unit, declarationsIn(unit.items, positions)]));
  const declared = new Set(
    [...declarations.values()].flat().map(({ kind, name }) => keyOf(SPACES[kind] ?? 'class', name)),
  );
  const runtimeNamespace = trimNamespace(options.runtimeNamespace) || RUNTIME;
  const isPackage = options.composer || options.preload;
  const mode =
    options.runtime ??
    (units.length === 1 && !isPackage && (!options.out || options.single || options.out.endsWith('.php'))
      ? 'inline'
      : 'files');
  const programs = programsIn(project);
  const hasTypeFiles = units.some(({ isType }) => isType);

  const named = units.map((unit) => {
    const naming: Naming = { declared, runtimeNamespace, runtime: new Set() };
    const sections = sectionsOf(unit, naming);
    const statements = sections.flatMap((section) => section.statements);
    return { unit, sections, runtime: narrowDynamic(naming.runtime, statements) };
  });
  const used = new Set(named.flatMap(({ runtime }) => [...runtime]));
  const linked = named.map(({ unit, sections, runtime }): LinkedFile => {
    const loaders = loadersOf(unit, hasTypeFiles, mode === 'files' && runtime.size > 0);
    const preamble = [...loaders, ...unit.requires].map((target) => requireOf(unit.path, target));
    const isInline = mode === 'inline' && runtime.size > 0;
    const loader = isInline && `runtime_${digest(`${options.namespace}/${unit.path}/${unit.source.text}`, 10)}`;
    if (loader)
      preamble.unshift(
        php.statement(php.call('spl_autoload_register', php.callable(`\\${runtimeNamespace}\\${loader}`))),
      );
    const braced = (sections.length > 1 || isInline) && (sections.length > 1 || sections[0].namespace === '');
    return {
      path: unit.path,
      program: programOf(sections, preamble, braced),
      text: loader ? inlineRuntime(runtime, runtimeNamespace, loader, braced) : undefined,
      source: unit.source.path,
      role: roleOf(unit, programs),
      requires: unit.requires,
      declarations: declarations.get(unit)!,
    };
  });

  const shipped = (mode === 'files' ? runtimeFiles(used, runtimeNamespace) : []).map(
    ({ path: file, code, className }): LinkedFile => ({
      path: file,
      text: code,
      role: className ? 'runtime' : 'loader',
      declarations: className ? [{ kind: 'class', name: className }] : [],
    }),
  );
  const loader: LinkedFile[] = hasTypeFiles
    ? [
        {
          path: AUTOLOADER,
          program: autoloaderFor(linked, project.files, shipped.length > 0, options),
          role: 'loader',
          declarations: [],
        },
      ]
    : [];
  return [...linked, ...loader, ...shipped];
}

/** The autoloaders that a file requires. The one for the build's classes loads the runtime's too. */
function loadersOf(unit: Unit, hasTypeFiles: boolean, needsRuntimeFiles: boolean): string[] {
  if (unit.isType) return [];
  if (hasTypeFiles) return [AUTOLOADER];
  return needsRuntimeFiles ? [RUNTIME_LOADER] : [];
}

function roleOf(unit: Unit, programs: ReadonlySet<SourceFile>): LinkedFile['role'] {
  if (unit.isType) return 'type';
  return programs.has(unit.source) ? 'program' : 'module';
}

interface Section {
  namespace: string;
  imports: ast.Statement[];
  statements: ast.Statement[];
}

function sectionsOf({ items }: Unit, naming: Naming): Section[] {
  const sections: Section[] = [];
  const isScript = items.some((item) => item.isScript);
  // A script's `use` lines are aliases on offer to all of its namespaces, which take those that they need.
  const offered = items.flatMap(({ statement }) => (isScript && statement.kind === 'usegroup' ? [statement] : []));
  for (const { namespace, statement } of items) {
    if (isScript && statement.kind === 'usegroup') continue;
    if (sections.at(-1)?.namespace !== namespace) sections.push({ namespace, imports: [], statements: [] });
    sections.at(-1)!.statements.push(statement);
  }
  for (const section of sections) {
    const { namespace, statements } = section;
    const added = isScript
      ? shortenToPaths(namespace, statements, offered, naming)
      : importNames(namespace, statements, naming);
    section.imports = [...section.statements.filter(({ kind }) => kind === 'usegroup'), ...added];
    section.statements = section.statements.filter(({ kind }) => kind !== 'usegroup');
  }
  return sections.length > 0 ? sections : [{ namespace: '', imports: [], statements: [] }];
}

function programOf(sections: Section[], preamble: ast.Statement[], braced: boolean): ast.Program {
  // `declare(strict_types=1)` must be the first statement of a file.
  const isFirst = (statement: ast.Statement) =>
    statement.kind === 'declare' &&
    statement.mode === 'none' &&
    statement.directives.some(({ key }) => key.name !== 'ticks');
  const heading =
    sections[0].statements[0]?.kind === 'noop' && sections[0].statements.length > 1
      ? sections[0].statements.splice(0, 1)
      : [];
  const blocks = sections.flatMap(({ namespace, imports, statements }, index) => {
    const code = statements.filter((statement) => !isFirst(statement));
    if (index === 0 && preamble.length > 0 && code.length > 0) blankLineBefore(code[0]);
    const children = [...imports, ...(index === 0 ? preamble : []), ...code];
    return braced || namespace ? [php.namespace(namespace, children, braced)] : children;
  });
  if (heading.length > 0 && blocks.length > 0) blankLineBefore(blocks[0]);
  return php.program([...heading, ...sections.flatMap(({ statements }) => statements.filter(isFirst)), ...blocks]);
}
