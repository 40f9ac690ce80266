// Changes the disk, all or nothing: every file is first written beside its place, and only then are they renamed.
import fs from 'node:fs';
import path from 'node:path';
import { failure } from '../diagnostics/diagnostic.ts';
import { isInside } from '../project/layout.ts';
import { toSlashes } from '../project/resolve.ts';
import { reasonOf, type Change } from './plan.ts';

const DRAFT = /^\.tusk-(\d+)-\d+\.tmp$/;

/** Throws a `CompileError`, with the disk as it was, if any file cannot be written. */
export function writeChanges(changes: Change[]): void {
  // New files come first, so that a file never refers to one that is not there yet.
  const ordered = changes.toSorted((a, b) => Number(Boolean(a.previous)) - Number(Boolean(b.previous)));
  const draftOf = (index: number) => path.join(path.dirname(ordered[index].path), `.tusk-${process.pid}-${index}.tmp`);
  const undo: (() => void)[] = [];
  const prepared = new Set<string>();
  let current = 0;
  try {
    for (current = 0; current < ordered.length; current++) {
      const { path: target, text } = ordered[current];
      const [folder, draft] = [path.dirname(target), draftOf(current)];
      if (!prepared.has(folder)) {
        prepared.add(folder);
        const created = fs.mkdirSync(folder, { recursive: true });
        if (created) undo.push(() => removeEmptyFolders(folder, path.dirname(created)));
        else removeAbandonedDrafts(folder);
      }
      undo.push(() => fs.rmSync(draft, { force: true }));
      writeDraft(draft, text, target);
    }
    for (current = 0; current < ordered.length; current++) {
      const { path: target, previous } = ordered[current];
      const draft = draftOf(current);
      fs.renameSync(draft, target);
      undo.push(() => {
        if (!previous) return fs.rmSync(target);
        writeDraft(draft, previous, target);
        fs.renameSync(draft, target);
      });
    }
  } catch (error) {
    const isRestored = undo.toReversed().map(succeeds).every(Boolean);
    const { name } = ordered[current];
    const hint = isRestored ? 'No file was changed.' : 'Some files could not be put back. Build again.';
    throw failure('OUTPUT', `Cannot write ${name}: ${reasonOf(error)}.`, name, hint);
  }
}

/** Removes an earlier output if it is still as it was written, and the folders that this leaves empty. */
export function removeOutput({ path: file, text }: Change, outFolder: string): boolean {
  try {
    if (!fs.lstatSync(file).isFile() || !fs.readFileSync(file).equals(Buffer.from(text))) return false;
    fs.rmSync(file);
  } catch {
    return false;
  }
  removeEmptyFolders(path.dirname(file), outFolder);
  return true;
}

function writeDraft(draft: string, content: string | Buffer, target: string): void {
  fs.writeFileSync(draft, content, { flag: 'wx' });
  const replaced = fs.lstatSync(target, { throwIfNoEntry: false });
  if (replaced?.isFile()) fs.chmodSync(draft, replaced.mode);
}

function removeEmptyFolders(from: string, kept: string): void {
  let folder = from;
  while (folder !== kept && isInside(toSlashes(kept), toSlashes(folder)) && succeeds(() => fs.rmdirSync(folder))) {
    folder = path.dirname(folder);
  }
}

/** A build that was killed leaves its drafts behind. */
function removeAbandonedDrafts(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const owner = Number(DRAFT.exec(name)?.[1]);
    if (owner && (owner === process.pid || !isRunning(owner))) succeeds(() => fs.rmSync(path.join(folder, name)));
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}
