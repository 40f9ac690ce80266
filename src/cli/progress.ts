// Shows the stage of a long build, and how many files it has done.
import type { Stage } from '../compile.ts';
import type { Stream } from './command.ts';
import { countOf } from './messages.ts';

const CLEAR_LINE = '\r\u001b[K';
const MILLISECONDS_PER_UPDATE = 80;

/** One line on a terminal that says how far the build is. A pipe or a log gets nothing. */
export class Progress {
  private shown?: { stage: Stage; at: number };

  constructor(private readonly stream: Stream) {}

  update(stage: Stage, done: number, total?: number): void {
    if (!this.stream.isTTY || process.env.TERM === 'dumb') return;
    const at = Date.now();
    if (this.shown?.stage === stage && at - this.shown.at < MILLISECONDS_PER_UPDATE) return;
    this.shown = { stage, at };
    this.stream.write(`${CLEAR_LINE}${stage} ${total === undefined ? countOf(done, 'file') : `${done}/${total}`}`);
  }

  clear(): void {
    if (this.shown) this.stream.write(CLEAR_LINE);
    this.shown = undefined;
  }
}
