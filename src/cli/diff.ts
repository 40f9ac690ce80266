// Shows what a build would change in a file, for `--dry-run`.
import { structuredPatch } from 'diff';
import type { Change } from '../output/plan.ts';

/** Finding the shortest diff is quadratic. Past this, all old lines go and all new lines come. */
const LONGEST_EDIT = 2000;

/** A unified diff, which `patch -p0` applies. */
export function diffOf({ name, text, previous }: Change): string {
  const before = previous?.toString() ?? '';
  const patch = before
    ? structuredPatch(name, name, before, text, '', '', { context: 3, maxEditLength: LONGEST_EDIT })
    : undefined;
  const hunks = (patch?.hunks ?? [replacement(before, text)]).flatMap(
    ({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
      lines.join('\n'),
    ],
  );
  // A tab ends a name that has spaces.
  const label = name.includes(' ') ? `${name}\t` : name;
  return [`--- ${previous ? label : '/dev/null'}`, `+++ ${label}`, ...hunks, ''].join('\n');
}

/** An empty range names the line before it. */
function range(start: number, length: number): string {
  return `${length === 0 ? start - 1 : start},${length}`;
}

function replacement(before: string, after: string) {
  const signed = (sign: string, text: string) =>
    (text.match(/[^\n]*\n|[^\n]+/g) ?? []).map(
      (line) => sign + (line.endsWith('\n') ? line.slice(0, -1) : `${line}\n\\ No newline at end of file`),
    );
  const [removed, added] = [signed('-', before), signed('+', after)];
  return { oldStart: 1, oldLines: removed.length, newStart: 1, newLines: added.length, lines: [...removed, ...added] };
}
