// What became of each source, for the closing summary and for `--report`.
import path from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Change } from '../output/plan.ts';
import { packageVersion } from '../package-files.ts';
import { toSlashes } from '../project/resolve.ts';
import { countOf } from './messages.ts';

/** A source is `skipped` when it has no error, but those of others stopped the build. */
type Status = 'converted' | 'warnings' | 'failed' | 'skipped';

interface Entry {
  /** Absolute. */
  source: string;
  status: Status;
  outputs: string[];
}

interface Cause {
  code: string;
  /** That of the first diagnostic with this cause. */
  message: string;
  count: number;
}

export interface Tally {
  entries: Entry[];
  /** The commonest first. */
  causes: Cause[];
  diagnostics: Diagnostic[];
}

const REPORT_VERSION = 1;
const CAUSES_SHOWN = 5;

/** `outputs` is undefined if the build stopped. */
export function tallyOf(sources: string[], diagnostics: Diagnostic[], outputs: Change[] | undefined): Tally {
  const entries = new Map<string, Entry>();
  for (const source of sources.toSorted()) {
    entries.set(path.resolve(source), { source, status: outputs ? 'converted' : 'skipped', outputs: [] });
  }
  for (const { source, path: file } of outputs ?? []) if (source) entries.get(path.resolve(source))?.outputs.push(file);
  const causes = new Map<string, Cause>();
  for (const { file, severity, code, message } of diagnostics) {
    const entry = entries.get(path.resolve(file));
    if (entry && severity === 'error') entry.status = 'failed';
    else if (entry?.status === 'converted') entry.status = 'warnings';

    const [headline] = message.split('\n');
    // The checker's codes are precise, and its messages differ only in the names that they quote.
    const key = /^(TS\d+|OUTPUT|INPUT)$/.test(code) ? code : `${code} ${headline}`;
    if (!causes.has(key)) causes.set(key, { code, message: headline, count: 0 });
    causes.get(key)!.count++;
  }
  return {
    entries: [...entries.values()],
    causes: [...causes.values()].toSorted((a, b) => b.count - a.count),
    diagnostics,
  };
}

function countsOf({ entries }: Tally) {
  const count = (status: Status) => entries.filter((entry) => entry.status === status).length;
  return {
    converted: count('converted'),
    withWarnings: count('warnings'),
    failed: count('failed'),
    skipped: count('skipped'),
  };
}

export function summaryOf(tally: Tally): string {
  const { converted, withWarnings, failed, skipped } = countsOf(tally);
  const counts = `${converted} converted, ${withWarnings} with warnings, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`;
  const causes = tally.causes
    .slice(0, CAUSES_SHOWN)
    .map(({ count, code, message }) => `${String(count).padStart(6)}  ${code}: ${message}`);
  return [
    ...(causes.length > 0 ? [''] : []),
    `${countOf(tally.entries.length, 'file')}: ${counts}.`,
    ...(causes.length > 0 ? ['Commonest causes:', ...causes] : []),
    ...(skipped > 0 ? ['Nothing was written. --keep-going converts what can be converted.'] : []),
    '',
  ].join('\n');
}

/** Paths count from `folder`, so the text does not depend on the working directory. */
export function reportOf(tally: Tally, folder: string): string {
  const relative = (file: string) => toSlashes(path.relative(folder, file));
  const report = {
    version: REPORT_VERSION,
    generator: 'tusk',
    tuskVersion: packageVersion(),
    summary: countsOf(tally),
    causes: tally.causes,
    files: tally.entries.map(({ source, status, outputs }) => ({
      source: relative(source),
      status,
      outputs: outputs.map(relative).toSorted(),
    })),
    diagnostics: tally.diagnostics.map((item) => ({
      ...item,
      file: item.file === 'options' ? null : relative(item.file),
    })),
  };
  return `${JSON.stringify(report, null, 2)}\n`;
}
