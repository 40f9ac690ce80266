// Puts Tusk's entries into a composer.json, and keeps the user's.
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { failure } from '../diagnostics/diagnostic.ts';
import { isFile, toSlashes } from '../project/resolve.ts';

export interface Autoload {
  'psr-4': Record<string, string>;
  classmap: string[];
  files: string[];
}

export interface Package {
  name: string;
  requirements: Record<string, string>;
  autoload: Autoload;
}

type Json = Record<string, unknown>;

/** Composer wants a description and a licence. Code that names no licence grants none. */
const NEW_PACKAGE = { description: 'Compiled from TypeScript by Tusk', type: 'library', license: 'proprietary' };

/** The text for `file`. `extra.tusk.autoload` records the rules that Tusk added, so a later build can take them back. */
export function mergeComposerJson(file: string, { name, requirements, autoload }: Package): string {
  const fail = (problem: string): never => {
    const hint = 'Correct it, or remove it to have a new one written.';
    throw failure('OUTPUT', `Cannot add to composer.json: ${problem}.`, toSlashes(path.relative('', file)), hint);
  };
  const objectOf = (value: unknown, label: string): Json => {
    // PHP writes an empty object as `[]`.
    if (value === undefined || isDeepStrictEqual(value, [])) return {};
    const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
    return isObject ? { ...value } : fail(`${label} must be an object`);
  };
  const listOf = (value: unknown): unknown[] => [value ?? []].flat();

  let text = '';
  let existing: unknown;
  try {
    text = isFile(file) ? fs.readFileSync(file, 'utf8') : '';
    existing = text.trim() ? JSON.parse(text.trim()) : { name, ...NEW_PACKAGE };
  } catch (error) {
    fail((error as Error).message);
  }
  const json = objectOf(existing, 'the whole');
  const extra = objectOf(json.extra, '"extra"');
  const record = objectOf(extra.tusk, '"extra.tusk"');
  const earlier = objectOf(record.autoload, '"extra.tusk.autoload"');
  const rules = objectOf(json.autoload, '"autoload"');

  /** Updates one list of paths in `section`, and gives those that are there only because Tusk wants them. */
  const update = (section: Json, key: string, addedEarlier: unknown, wanted: string[]): string[] => {
    const present = listOf(section[key]);
    const users = present.filter((item) => !listOf(addedEarlier).includes(item));
    const kept = present.filter((item) => users.includes(item) || wanted.includes(item as string));
    const added = wanted.filter((item) => !users.some((own) => isSamePath(own, item)));
    const list = [...kept, ...added.filter((item) => !kept.includes(item))];
    if (!isDeepStrictEqual(list, present)) {
      // A PSR-4 prefix with one folder is written without a list.
      section[key] = list.length === 1 && section === prefixes ? list[0] : unlessEmpty(list);
    }
    return added;
  };

  const prefixes = objectOf(rules['psr-4'], '"autoload.psr-4"');
  const earlierPrefixes = objectOf(earlier['psr-4'], '"extra.tusk.autoload.psr-4"');
  const addedPrefixes = Object.keys({ ...earlierPrefixes, ...autoload['psr-4'] }).map((prefix) => [
    prefix,
    update(prefixes, prefix, earlierPrefixes[prefix], listOf(autoload['psr-4'][prefix]) as string[])[0],
  ]);
  rules['psr-4'] = unlessEmpty(prefixes);
  const added = {
    'psr-4': unlessEmpty(Object.fromEntries(addedPrefixes)),
    classmap: unlessEmpty(update(rules, 'classmap', earlier.classmap, autoload.classmap)),
    files: unlessEmpty(update(rules, 'files', earlier.files, autoload.files)),
  };

  const required = objectOf(json.require, '"require"');
  const missing = Object.entries(requirements).filter(([key]) => !(key in required));
  const merged = {
    ...(!('name' in json) && { name }),
    ...json,
    name,
    description: json.description ?? NEW_PACKAGE.description,
    require: { ...Object.fromEntries(missing), ...required },
    autoload: unlessEmpty(rules),
    extra: unlessEmpty({ ...extra, tusk: unlessEmpty({ ...record, autoload: unlessEmpty(added) }) }),
  };
  const result = `${JSON.stringify(merged, null, /^[ \t]+(?=")/m.exec(text)?.[0] ?? 4)}\n`;
  if (isDeepStrictEqual(JSON.parse(result), existing)) return text;
  return text.includes('\r\n') ? result.replaceAll('\n', '\r\n') : result;
}

function unlessEmpty<T extends object>(value: T): T | undefined {
  return Object.values(value).some((item) => item !== undefined) ? value : undefined;
}

function isSamePath(one: unknown, other: string): boolean {
  return typeof one === 'string' && path.posix.join(one, '/') === path.posix.join(other, '/');
}
