// Everything that a build puts on disk.
import path from 'node:path';
import type { Compilation } from '../compile.ts';
import { publishedFiles } from '../publish/index.ts';
import { markPhp } from './marker.ts';

export interface OutputFile {
  /** Relative to the output folder. */
  path: string;
  /** A later build may replace it only if `isGenerated` accepts it, or if that build sets `overwrites`. */
  text: string;
  /** The path of the source that it comes from. */
  source?: string;
  /** It replaces a file that Tusk did not generate, as when it has merged that file's content. */
  overwrites?: boolean;
}

/** Makes files of one kind. `isMarked` says whether PHP files get the marker. */
type Producer = (compilation: Compilation, isMarked: boolean) => OutputFile[];

const PRODUCERS: Producer[] = [phpFiles, packageFiles];

export function outputFiles(compilation: Compilation, isMarked: boolean): OutputFile[] {
  return PRODUCERS.flatMap((produce) => produce(compilation, isMarked));
}

function phpFiles({ files }: Compilation, isMarked: boolean): OutputFile[] {
  return files.flatMap((file) => {
    const { code, map } = isMarked ? markPhp(file.code, file.map) : file;
    const php = { path: file.path, text: code, source: file.source };
    if (!map || !file.source) return [php];
    const { version, ...rest } = map;
    const text = JSON.stringify({ version, x_generator: 'tusk', ...rest, file: path.posix.basename(file.path) });
    return [php, { path: `${file.path}.map`, text: `${text}\n`, source: file.source }];
  });
}

function packageFiles(compilation: Compilation, isMarked: boolean): OutputFile[] {
  return publishedFiles(compilation).map((file) => ({
    path: file.path,
    text: isMarked && file.path.endsWith('.php') ? markPhp(file.code, null).code : file.code,
    overwrites: file.isMerged,
  }));
}
