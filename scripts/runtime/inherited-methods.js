// The list in runtime/dynamic/Inherited.php of the methods that a value of unknown kind has, from the catalogue's rows.
import { BUILTINS } from '../../src/builtins/catalogue.ts';

const CLASSES = { String: 'Str', Array: 'Arr', Number: 'Num', Function: 'Func', Generator: 'Iter' };
const WIDTH = 120;

function entryFor([receiver, className]) {
  const rows = [...BUILTINS.values()].filter((row) => row.receiver === receiver && !row.name.includes('@@'));
  const names = rows.filter(({ php }) => php.className === className).map(({ php }) => `'${php.method}',`);
  const lines = [];
  for (const name of new Set(names.toSorted())) {
    if (lines.length > 0 && lines.at(-1).length + name.length < WIDTH) lines[lines.length - 1] += ` ${name}`;
    else lines.push(`            ${name}`);
  }
  return [`        ${className}::class => [`, ...lines, '        ],'].join('\n');
}

export const withInheritedMethods = (source) =>
  source.replace(
    /(?<=private const METHODS = \[\n).*?(?=\n {4}\];)/s,
    Object.entries(CLASSES).map(entryFor).join('\n'),
  );
