// `--watch`: builds again after each change, until the process is stopped.
import path from 'node:path';
import { pluginNamesIn } from '../options/options.ts';
import type { Change } from '../output/plan.ts';
import { removeOutput } from '../output/write.ts';
import { isFile } from '../project/resolve.ts';
import { build, type Built, type Request } from './build.ts';
import { EXIT, type Context } from './command.ts';
import { countOf, showFailure } from './messages.ts';
import { Watcher } from './watcher.ts';

/** `requestOf` reads the configs anew. It returns only if the first build shows that the usage is wrong. */
export async function watch(
  requestOf: (onConfig: (file: string) => void) => Promise<Request>,
  context: Context,
): Promise<number> {
  const say = (text: string) => context.terminal.stderr.write(`${text}\n`);
  const outputs = new Outputs();
  let watcher: Watcher | undefined;
  let request: Request | undefined;
  let changedAt: number | undefined;
  let wake: (() => void) | undefined;
  const onChange = (file: string) => {
    if (outputs.includes(file) || (request?.report && file === path.resolve(request.report))) return;
    changedAt = Date.now();
    wake?.();
  };

  for (let isFirst = true; ; isFirst = false) {
    const previous = watcher;
    const current = (watcher = new Watcher(onChange, say));
    const dependsOn = (file: string) => current.add(file);
    let built: Built;
    try {
      request = await requestOf(dependsOn);
      for (const name of pluginNamesIn(request.options)) if (isFile(name) || /^[./]/.test(name)) dependsOn(name);
      built = await build(request, context, dependsOn);
    } catch (error) {
      built = { exitCode: await showFailure(error, context) };
    }
    previous?.close();
    if (isFirst && built.exitCode === EXIT.usage) {
      current.close();
      return EXIT.usage;
    }

    const removed = outputs.update(built);
    if (request?.options.verbose) for (const { name } of removed) say(`Removed ${name}`);
    const outcome = built.written
      ? `Wrote ${countOf(built.written.changed.length, 'file')}, removed ${removed.length}.`
      : 'Nothing was written.';
    say(`${built.exitCode === EXIT.done ? '' : 'The build has errors. '}${outcome} Watching for changes.`);

    if (changedAt === undefined) await new Promise<void>((resolve) => (wake = resolve));
    const quietFor = request?.options.watchDebounceMs ?? 0;
    while (Date.now() < changedAt! + quietFor) {
      await new Promise((resolve) => setTimeout(resolve, changedAt! + quietFor - Date.now()));
    }
    changedAt = undefined;
  }
}

/** The files that the builds of this process have made. No other file is ever removed. */
class Outputs {
  private readonly files = new Map<string, { change: Change; folder: string }>();

  /** Gives the files that it removed. */
  update({ written, exitCode }: Built): Change[] {
    if (!written) return [];
    const current = new Map([...written.changed, ...written.unchanged].map((change) => [change.path, change]));
    // A source that failed has no output this time, and keeps its last one.
    const stale =
      exitCode === EXIT.done ? [...this.files.values()].filter(({ change }) => !current.has(change.path)) : [];
    for (const { change } of stale) this.files.delete(change.path);
    for (const change of current.values()) this.files.set(change.path, { change, folder: written.folder });
    // Where letter case does not count, the old name of a renamed file leads to the new one.
    const isAlias = ({ path: file }: Change) =>
      process.platform !== 'linux' && [...current.keys()].some((other) => other.toLowerCase() === file.toLowerCase());
    return stale
      .filter(({ change, folder }) => !isAlias(change) && removeOutput(change, folder))
      .map(({ change }) => change);
  }

  includes(file: string): boolean {
    return this.files.has(file);
  }
}
