// Where each source's PHP goes, relative to the output folder.
import path from 'node:path';
import type { Project, SourceFile } from './source-file.ts';

const roots = new WeakMap<Project, string>();

/** The folder that the output mirrors: the one that holds all inputs. */
export function rootOf(project: Project): string {
  let root = roots.get(project);
  if (root !== undefined) return root;
  const inputs = project.inputs.filter((file) => !file.isDeclaration);
  const folders = (inputs.length > 0 ? inputs : project.inputs).map((file) => path.posix.dirname(file.path));
  root = commonFolder(project.root ? [project.root, ...folders] : folders);
  roots.set(project, root);
  return root;
}

/** The deepest folder that holds all of these. */
export function commonFolder([first, ...others]: string[]): string {
  let common = first;
  for (const folder of others) {
    while (!isInside(common, folder) && common !== path.posix.dirname(common)) common = path.posix.dirname(common);
  }
  return common;
}

export function isInside(folder: string, file: string): boolean {
  return !/^\.\.(\/|$)/.test(path.posix.relative(folder, file));
}

/** A file's path with no extension. It never leads out of the output folder. */
export function stemOf(project: Project, file: SourceFile): string {
  const relative = path.posix.relative(rootOf(project), file.path);
  const inside = relative.includes('node_modules/')
    ? `packages/${relative.split('node_modules/').at(-1)}`
    : relative.replace(/^(\.\.\/)+/, (up) => `${'_'.repeat(up.length / 3)}/`);
  return inside.replace(/\.[cm]?[jt]sx?$/, '');
}
