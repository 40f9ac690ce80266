// Turns the places in a PHP log into places in the TypeScript.
import fs from 'node:fs';
import path from 'node:path';
import { isInside } from '../project/layout.ts';
import { toSlashes } from '../project/resolve.ts';
import { lineTableOf, type SourceLine } from './line-table.ts';

/** The end of `a.php:3`, `a.php(3)`, `a.php on line 3`, and of Symfony's `a.php line 3`. */
const PLACE = /\.php(:|\(| on line | line )(\d+)/g;
const BEFORE_PATH = /[\s"'([{=:,>]/;
const LONGEST_PATH = 1024;

export class LogMapper {
  private readonly tables = new Map<string, { modified: number; lines?: Map<number, SourceLine> }>();

  /** `folders` are copies of the output, for a log whose paths are those of another machine. */
  constructor(
    private readonly folders: string[],
    private readonly onBadMap: (file: string) => void,
  ) {}

  /** `text` has one character for each byte, since a log need not be valid UTF-8. */
  rewrite(text: string): string {
    let result = '';
    let done = 0;
    let searched = 0;
    for (const { 0: place, 1: separator, 2: line, index } of text.matchAll(PLACE)) {
      const end = index + '.php'.length;
      const found = this.locate(text.slice(Math.max(searched, end - LONGEST_PATH), end));
      searched = index + place.length;
      const origin = found?.lines.get(Number(line));
      if (!found || !origin) continue;
      const source = toSlashes(path.resolve(path.dirname(found.map), origin.source));
      const name = isInside(toSlashes(process.cwd()), source) ? toSlashes(path.relative('', source)) : source;
      result += text.slice(done, end - found.length) + Buffer.from(name).toString('latin1') + separator + origin.line;
      done = searched;
    }
    return result + text.slice(done);
  }

  /** A path may hold spaces, so only the disk can say where it starts. `text` ends with it. */
  private locate(text: string) {
    const starts = [...text].flatMap((_, at) => (at === 0 || BEFORE_PATH.test(text[at - 1]) ? [at] : []));
    const pathAt = (at: number) =>
      Buffer.from(text.slice(at), 'latin1')
        .toString()
        .replace(/\\+\/?/g, '/');
    const candidates = starts.map((at) => ({ file: pathAt(at), length: text.length - at }));

    // On another machine, the path starts at the last word that looks like the start of one.
    const start = starts.findLast((at) => /^(\\?\/|[A-Za-z]:[\\/])/.test(text.slice(at, at + 3))) ?? starts.at(-1)!;
    const from = /(^|\W)[A-Za-z]:$/.test(text.slice(0, start)) ? start - 2 : start;
    const parts = pathAt(from).split('/');
    for (const first of parts.keys()) {
      for (const folder of this.folders) {
        candidates.push({ file: path.join(folder, ...parts.slice(first)), length: text.length - from });
      }
    }
    for (const { file, length } of candidates) {
      const lines = this.linesOf(`${file}.map`);
      if (lines) return { map: `${file}.map`, lines, length };
    }
    return undefined;
  }

  /** A log that is being followed can outlast a build, so a map is read again when it changes. */
  private linesOf(map: string): Map<number, SourceLine> | undefined {
    const stats = fs.existsSync(map) ? fs.statSync(map, { throwIfNoEntry: false }) : undefined;
    if (!stats?.isFile()) return undefined;
    if (this.tables.get(map)?.modified !== stats.mtimeMs) {
      try {
        this.tables.set(map, { modified: stats.mtimeMs, lines: lineTableOf(fs.readFileSync(map, 'utf8')) });
      } catch {
        this.tables.set(map, { modified: stats.mtimeMs });
        this.onBadMap(map);
      }
    }
    return this.tables.get(map)!.lines;
  }
}
