// The methods of strings, which are bytes as in PHP.
import { php, stringOf, type Expression } from 'tusk-php/plugin';
import { atLeastZero, orMinusOne, slice } from './ranges.ts';
import { PATTERNS, replaceByPattern, splitByPattern } from './regexps.ts';
import { Use, type Row, type Rows } from './use.ts';

const plain =
  (name: string): Row =>
  (use) =>
    php.call(name, use.text, ...use.args);
const needleOf = (use: Use) => use.given(0, '\0');
const padded =
  (side: string): Row =>
  (use) =>
    php.call('str_pad', use.text, use.given(0, 0), use.given(1, ' '), php.constant(side));
const charAt = (use: Use) => php.call('substr', use.text, use.given(0, 0), php.number(1));

function indexOf(use: Use): Expression {
  if (use.count < 2) return orMinusOne(php.call('strpos', use.text, needleOf(use)), use);
  // PHP throws for a start that is past the end.
  const [text, again] = use.twice(use.text, 'text');
  return orMinusOne(
    php.call(
      'strpos',
      text,
      needleOf(use),
      use.number(1) === 0 ? use.whole(1) : php.call('min', atLeastZero(use.given(1, 0)), php.call('strlen', again)),
    ),
    use,
  );
}

function lastIndexOf(use: Use): Expression {
  if (use.count < 2) return orMinusOne(php.call('strrpos', use.text, needleOf(use)), use);
  const [needle, again] = use.twice(needleOf(use), 'needle');
  return orMinusOne(
    php.call(
      'strrpos',
      php.call('substr', use.text, php.number(0), php.bin('+', atLeastZero(use.whole(1)), php.call('strlen', needle))),
      again,
    ),
    use,
  );
}

function substring(use: Use): Expression {
  const start = atLeastZero(use.given(0, 0));
  if (use.count < 2) return php.call('substr', use.text, start);
  const [from, to] = [use.number(0), use.number(1)];
  if (from !== undefined && to !== undefined && from >= 0 && to >= 0)
    return php.call('substr', use.text, php.number(Math.min(from, to)), php.number(Math.abs(to - from)));
  if (from === 0) return php.call('substr', use.text, start, atLeastZero(use.whole(1)));
  const [[first, sameFirst], [second, sameSecond]] = [
    use.twice(start, 'start'),
    use.twice(atLeastZero(use.whole(1)), 'end'),
  ];
  return php.call(
    'substr',
    use.text,
    php.call('min', first, second),
    php.call('abs', php.bin('-', sameSecond, sameFirst)),
  );
}

function pieces(use: Use): Expression {
  if (use.count === 0) return php.array([use.text]);
  if (use.kind(0) === 'regexp') return splitByPattern(use);
  const separator = stringOf(use.node(0));
  if (separator) return php.call('explode', use.arg(0), use.text);
  // `explode` refuses an empty separator.
  if (separator === '') return php.call('str_split', use.text);
  const [first, again] = use.twice(use.given(0, ''), 'separator');
  return php.ternary(
    php.bin('===', first, php.string('')),
    php.call('str_split', use.text),
    php.call('explode', again, use.text),
  );
}

const replace: Row = (use) =>
  use.kind(0) === 'regexp' || use.kind(1) === 'function'
    ? replaceByPattern(use)
    : php.call('str_replace', use.given(0, ''), use.given(1, ''), use.text);

export const STRINGS: Rows = {
  ...PATTERNS,
  charAt,
  at: charAt,
  charCodeAt: (use) => php.call('ord', php.bin('??', php.offset(use.self, use.given(0, 0)), php.string('\0'))),
  indexOf,
  lastIndexOf,
  includes: (use) => use.count === 1 && php.call('str_contains', use.text, needleOf(use)),
  startsWith: (use) =>
    php.call('str_starts_with', use.count > 1 ? php.call('substr', use.text, use.whole(1)) : use.text, needleOf(use)),
  endsWith: (use) => use.count === 1 && php.call('str_ends_with', use.text, needleOf(use)),
  replace,
  replaceAll: replace,
  split: (use) => (use.count > 1 ? php.call('array_slice', pieces(use), php.number(0), use.whole(1)) : pieces(use)),
  substr: (use) => php.call('substr', use.text, use.given(0, 0), ...(use.count > 1 ? [use.whole(1)] : [])),
  substring,
  slice: (use) => slice(use, use.text, 'substr', 'strlen'),
  trim: plain('trim'),
  trimStart: plain('ltrim'),
  trimEnd: plain('rtrim'),
  toLowerCase: plain('strtolower'),
  toUpperCase: plain('strtoupper'),
  toLocaleLowerCase: (use) => php.call('mb_strtolower', use.text),
  toLocaleUpperCase: (use) => php.call('mb_strtoupper', use.text),
  repeat: (use) => php.call('str_repeat', use.text, use.given(0, 0)),
  padStart: padded('STR_PAD_LEFT'),
  padEnd: padded('STR_PAD_RIGHT'),
  concat: (use) => php.call('implode', php.array([use.self, ...(use.args as Expression[])])),
  localeCompare: (use) => php.call('strcmp', use.text, use.given(0, '')),
};
