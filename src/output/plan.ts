// Compares the outputs with what is on disk, and decides what may be written. It changes nothing.
import fs from 'node:fs';
import path from 'node:path';
import { failure, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { findClashes } from '../project/clashes.ts';
import { isInside } from '../project/layout.ts';
import { toSlashes } from '../project/resolve.ts';
import type { OutputFile } from './files.ts';
import { isGenerated } from './marker.ts';

export interface Change {
  /** Absolute. */
  path: string;
  /** As messages show it. */
  name: string;
  text: string;
  /** What is there now. */
  previous?: Buffer;
  /** It holds the user's own content too, so it is never removed. */
  overwrites?: boolean;
  source?: string;
}

export interface Plan {
  changed: Change[];
  unchanged: Change[];
  /** An error for each file that must not be written, located at its source if it has one. */
  refusals: Diagnostic[];
}

/** `force` allows files that Tusk did not generate to be replaced. */
export function planOutput(folder: string, files: OutputFile[], force: boolean): Plan {
  const refusals: Diagnostic[] = [];
  const refused = new Set<string>();
  const refuse = (file: OutputFile, message: string, hint?: string) => {
    const culprit = file.source ?? path.resolve(folder, file.path);
    refused.add(culprit);
    refusals.push(...failure('OUTPUT', message, displayName(culprit), hint).diagnostics);
  };
  for (const { file, message, hint } of findClashes(files)) refuse(file, message, hint);

  const realFolder = realPathOf(folder);
  const changes = files.flatMap((file): Change[] => {
    const target = path.resolve(folder, file.path);
    const name = displayName(target);
    try {
      if (!isInside(toSlashes(realFolder), toSlashes(realPathOf(path.dirname(target))))) {
        refuse(file, `${name} lies outside the output folder.`, 'Tusk follows no link that leads out of that folder.');
        return [];
      }
      const found = fs.lstatSync(target, { throwIfNoEntry: false });
      const isReadable = found && fs.statSync(target, { throwIfNoEntry: false })?.isFile();
      const previous = isReadable ? fs.readFileSync(target) : undefined;
      const refusal = found && whyNotReplace(file, name, found, previous, force);
      if (refusal) refuse(file, ...refusal);
      return [{ path: target, name, text: file.text, previous, source: file.source, overwrites: file.overwrites }];
    } catch (error) {
      refuse(file, `Cannot write ${name}: ${reasonOf(error)}.`);
      return [];
    }
  });

  const allowed = changes.filter((change) => !refused.has(change.source ?? change.path));
  const same = new Set(allowed.filter(({ previous, text }) => previous?.equals(Buffer.from(text))));
  return { changed: allowed.filter((change) => !same.has(change)), unchanged: [...same], refusals };
}

/** Why the thing that is `found` at an output's path must stay, if it must. `previous` is its content. */
function whyNotReplace(
  file: OutputFile,
  name: string,
  found: fs.Stats,
  previous: Buffer | undefined,
  force: boolean,
): [message: string, hint?: string] | undefined {
  if (!found.isFile() && !found.isSymbolicLink()) {
    return [`Cannot write ${name}: ${found.isDirectory() ? 'it is a folder' : 'it is no regular file'}.`];
  }
  const isOurs = found.isFile() && (found.size === 0 || isGenerated(previous!.toString('utf8', 0, 500)));
  if (isOurs || force || file.overwrites || previous?.equals(Buffer.from(file.text))) return undefined;
  return [`${name} exists, and Tusk did not generate it.`, 'Move it away, or overwrite it with --force.'];
}

export function displayName(file: string): string {
  return toSlashes(path.relative('', file));
}

const REASONS: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EEXIST: 'a file stands where a folder is needed',
  ENOTDIR: 'a file stands where a folder is needed',
  ENAMETOOLONG: 'the name is too long',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
};

export function reasonOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

/** With links resolved, as far as the path exists. */
function realPathOf(file: string): string {
  if (fs.existsSync(file)) return fs.realpathSync(file);
  const parent = path.dirname(file);
  return parent === file ? file : path.join(realPathOf(parent), path.basename(file));
}
