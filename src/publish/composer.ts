// Makes a Composer package of the output folder.
import path from 'node:path';
import type { Compilation, CompiledFile } from '../compile.ts';
import { requireOf } from '../link/autoloader.ts';
import { RUNTIME_LOADER } from '../link/runtime.ts';
import * as php from '../php/builders.ts';
import { print } from '../print/index.ts';
import { mergeComposerJson, type Autoload } from './composer-json.ts';
import type { PublishedFile } from './published-file.ts';

/** Composer loads `files` with `require`, which would run an imported module twice. So it loads only this. */
const MODULES = 'tusk-modules.php';

export function composerFiles({ files, options, outFolder }: Compilation, name: string): PublishedFile[] {
  const modules = files.filter(({ role }) => role === 'module');
  const hasRuntime = files.some((file) => file.path === RUNTIME_LOADER);
  const autoload: Autoload = {
    ...classRules(files, options.namespace ?? ''),
    // The runtime keeps its own loader: two packages that each mapped its namespace would make Composer warn.
    files: [...(hasRuntime ? [RUNTIME_LOADER] : []), ...(modules.length > 0 ? [MODULES] : [])],
  };
  const needsMbstring = files.some(({ code }) => /\bmb_\w+\(/.test(code));
  const requirements = { php: '>=8.1', ...(needsMbstring && { 'ext-mbstring': '*' }) };
  const json = mergeComposerJson(path.join(outFolder, 'composer.json'), { name, requirements, autoload });
  const loader = php.program(inImportOrder(modules).map((file) => requireOf(MODULES, file.path)));
  return [
    { path: 'composer.json', code: json, isMerged: true },
    ...(modules.length > 0 ? [{ path: MODULES, code: print(loader, { ...options, sourceMap: false }).code }] : []),
  ];
}

/** Files come after their imports. A cycle runs in JavaScript's order only if it is entered from the importer. */
function inImportOrder(modules: CompiledFile[]): CompiledFile[] {
  const byPath = new Map(modules.map((file) => [file.path, file]));
  const reached = new Set<CompiledFile>();
  const roots = modules.toReversed().filter((root) => {
    if (reached.has(root)) return false;
    const pending = [root];
    for (let file = pending.pop(); file; file = pending.pop()) {
      if (reached.has(file)) continue;
      reached.add(file);
      pending.push(...(file.requires ?? []).flatMap((required) => byPath.get(required) ?? []));
    }
    return true;
  });
  return roots.toReversed();
}

/** PSR-4 has no good rule for a class without a namespace, so those are listed. */
function classRules(files: CompiledFile[], namespace: string): Omit<Autoload, 'files'> {
  const rules: Omit<Autoload, 'files'> = { 'psr-4': {}, classmap: [] };
  for (const file of files.filter(({ role }) => role === 'type')) {
    const { name } = file.declarations[0];
    const prefix = namespace && name.startsWith(`${namespace}\\`) ? `${namespace}\\` : /^.*?\\/.exec(name)?.[0];
    if (prefix) rules['psr-4'][prefix] = file.path.slice(0, -`${name.slice(prefix.length)}.php`.length);
    else rules.classmap.push(file.path);
  }
  return rules;
}
