// `--watch`: builds again after each change, until the process is stopped.
import { EventEmitter, once } from 'node:events';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CheckCache } from '../check/cache.ts';
import { pluginNamesIn } from '../options/options.ts';
import { Outputs } from '../output/stale.ts';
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
  const changes = new Changes();
  const cache = new CheckCache();
  let watcher: Watcher | undefined;
  let request: Request | undefined;

  for (let isFirst = true; ; isFirst = false) {
    const previous = watcher;
    const current = (watcher = new Watcher((file) => changes.add(file), say));
    const dependsOn = (file: string) => current.add(file);
    let built: Built;
    try {
      request = await requestOf(dependsOn);
      pluginNamesIn(request.options).filter(isPath).forEach(dependsOn);
      built = await build(request, context, { dependsOn, cache });
    } catch (error) {
      built = { exitCode: await showFailure(error, context) };
    }
    previous?.close();
    const { exitCode } = built;
    if (isFirst && exitCode === EXIT.usage) {
      current.close();
      return exitCode;
    }

    const outcome = removeStale(built, outputs, request?.options.verbose ? say : undefined);
    say(`${exitCode === EXIT.done ? '' : 'The build has errors. '}${outcome} Watching for changes.`);

    const report = request?.report && path.resolve(request.report);
    const matters = (file: string) => current.dependsOn(file) || !(file === report || outputs.leadsToOne(file));
    await changes.next(matters, request?.options.watchDebounceMs ?? 0);
  }
}

const isPath = (name: string) => isFile(name) || /^[./]/.test(name);

/** Removes what earlier builds wrote and this one did not, and gives a sentence on what happened. */
function removeStale({ exitCode, written }: Built, outputs: Outputs, say?: (text: string) => void): string {
  if (!written) return 'Nothing was written.';
  const made = [...written.changed, ...written.unchanged];
  // A source that failed has no output this time, and keeps its last one.
  const removed = exitCode === EXIT.done ? outputs.removeAllBut(made) : [];
  outputs.add(made, written.folder);
  for (const { name } of removed) say?.(`Removed ${name}`);
  return `Wrote ${countOf(written.changed.length, 'file')}, removed ${removed.length}.`;
}

/** What has changed since the last build began. */
class Changes {
  private readonly times = new Map<string, number>();
  private readonly events = new EventEmitter();

  add(file: string): void {
    this.times.set(file, performance.now());
    this.events.emit('change');
  }

  /** Waits for a change that matters, and then until there has been none for `milliseconds`. */
  async next(matters: (file: string) => boolean, milliseconds: number): Promise<void> {
    for (;;) {
      let last: number | undefined;
      for (const [file, time] of this.times) {
        if (matters(file)) last = Math.max(last ?? 0, time);
        else this.times.delete(file);
      }
      if (last === undefined) await once(this.events, 'change');
      else if (performance.now() < last + milliseconds) await sleep(last + milliseconds - performance.now());
      else return this.times.clear();
    }
  }
}
