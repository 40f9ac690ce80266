// Tells when something that a build has read is changed.
import fs from 'node:fs';
import path from 'node:path';

const SOURCE = /\.[cm]?[jt]sx?$|\.json$/;

/**
 * It watches folders, not files, since editors save by replacing a file. A watch starts before its file is read, so
 * no change can fall between the two.
 */
export class Watcher {
  private readonly folders = new Map<string, fs.FSWatcher>();
  /** The dependencies, and all folders above them. */
  private readonly paths = new Set<string>();

  constructor(
    private readonly onChange: (file: string) => void,
    private readonly onError: (message: string) => void,
  ) {}

  add(dependency: string): void {
    const target = path.resolve(dependency);
    for (let at = target; !this.paths.has(at); at = path.dirname(at)) this.paths.add(at);
    let folder = target;
    while (!isFolder(folder) && folder !== path.dirname(folder)) folder = path.dirname(folder);
    this.watch(folder);
    const real = fs.existsSync(target) ? fs.realpathSync(target) : target;
    if (real !== target) this.add(real);
  }

  dependsOn(file: string): boolean {
    return this.paths.has(file);
  }

  close(): void {
    for (const watcher of this.folders.values()) watcher.close();
  }

  private watch(folder: string): void {
    if (this.folders.has(folder)) return;
    const heard = (event: string, name: string | null) => {
      const file = path.join(folder, name ?? '');
      // A new file or folder may be an input, or what a failed import wanted.
      const isCandidate = event === 'rename' && !name?.startsWith('.') && (SOURCE.test(file) || isFolder(file));
      if (this.paths.has(file) || isCandidate || !isFolder(folder)) this.onChange(file);
    };
    try {
      this.folders.set(
        folder,
        fs.watch(folder, heard).on('error', () => this.onChange(folder)),
      );
    } catch (error) {
      this.onError(`Cannot watch ${folder} (${(error as NodeJS.ErrnoException).code}).`);
    }
  }
}

function isFolder(file: string): boolean {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.isDirectory() ?? false;
  } catch {
    return false;
  }
}
