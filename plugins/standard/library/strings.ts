// The methods of strings that PHP has a function for. Most are right only for ASCII, where a byte is a character.
import { Trait, numberOf, php, runtimeCall, stringOf, type Expression } from 'tusk-php/plugin';
import { isPure, isSimple } from '../../shared/code/expressions.ts';
import { replaceByPattern, splitByPattern } from './regexps.ts';
import { swapping, type Row, type Rows, type Use } from './use.ts';
import { isOffset } from '../../shared/code/operands.ts';

const SPACES = ' \t\n\r\v\f';

const text = (use: Use) => use.receiver.code;
const isAscii = (use: Use) => use.receiver.value.isAscii;
const isWhole = (use: Use, index: number) =>
  use.value(index).is('string') && !use.value(index).has(Trait.LONE_SURROGATE);
const literal = (use: Use, index: number) => (index < use.count ? stringOf(use.node(index)) : undefined);

const search =
  (name: string): Row =>
  (use) => {
    const isExact =
      use.count === 1 && use.value(0).is('string') && (isWhole(use, 0) ? true : !use.receiver.value.has(Trait.ASTRAL));
    return isExact && php.call(name, text(use), use.code(0));
  };
const onAscii =
  (name: string, ...rest: Expression[]): Row =>
  (use) =>
    isAscii(use) && php.call(name, text(use), ...rest);
const pad =
  (side: string): Row =>
  (use) => {
    const filler = use.count === 1 ? ' ' : literal(use, 1);
    return (
      isAscii(use) &&
      !!filler &&
      /^[ -~]+$/.test(filler) &&
      use.value(0).isInteger &&
      php.call('str_pad', text(use), use.code(0), php.string(filler), php.constant(side))
    );
  };

function slice(use: Use, clampsNegatives: boolean): Expression | undefined {
  if (
    !isAscii(use) ||
    !(use.count === 1 || use.count === 2) ||
    !use.paths.every((_, index) => use.value(index).isInteger)
  )
    return undefined;
  if (clampsNegatives && !use.paths.every((_, index) => isOffset(use.arg(index)))) return undefined;
  const [start, end] = use.paths.map(({ node }) => numberOf(node));
  if (use.count === 1 || start === 0 || end! < 0) return php.call('substr', text(use), ...use.args);
  if (start! > 0 && end! >= start!) return php.call('substr', text(use), use.code(0), php.number(end! - start!));
  if (
    clampsNegatives ||
    !isOffset(use.arg(0)) ||
    !isOffset(use.arg(1)) ||
    !isSimple(use.code(0)) ||
    !isPure(use.code(1))
  )
    return undefined;
  return php.call(
    'substr',
    text(use),
    use.code(0),
    php.call('max', php.number(0), php.bin('-', use.code(1), use.code(0))),
  );
}

/** The runtime takes a RegExp where JavaScript would make one of a string. */
const withPattern: Row = (use) =>
  use.count === 1 &&
  use.value(0).is('string') &&
  runtimeCall(
    'Str',
    use.key,
    text(use),
    php.newObject(use.state.runtimeClass('RegExp'), use.code(0), ...(use.key === 'matchAll' ? [php.string('g')] : [])),
  );

export const stringMethods: Rows = {
  startsWith: search('str_starts_with'),
  endsWith: search('str_ends_with'),
  includes: search('str_contains'),
  toUpperCase: onAscii('strtoupper'),
  toLowerCase: onAscii('strtolower'),
  trim: onAscii('trim', php.string(SPACES)),
  trimStart: onAscii('ltrim', php.string(SPACES)),
  trimEnd: onAscii('rtrim', php.string(SPACES)),
  padStart: pad('STR_PAD_LEFT'),
  padEnd: pad('STR_PAD_RIGHT'),
  toString: text,
  valueOf: text,
  slice: (use) => slice(use, false),
  substring: (use) => slice(use, true),
  repeat: (use) =>
    use.count === 1 &&
    isOffset(use.arg(0)) &&
    !use.receiver.value.has(Trait.LONE_SURROGATE) &&
    php.call('str_repeat', text(use), use.code(0)),
  charAt: (use) =>
    use.count === 1 &&
    isAscii(use) &&
    isOffset(use.arg(0)) &&
    php.bin('??', php.offset(text(use), use.code(0)), php.string('')),
  charCodeAt(use) {
    const character =
      use.count === 1 && isAscii(use) && isOffset(use.arg(0)) ? php.offset(text(use), use.code(0)) : undefined;
    if (!character || !use.result.has(Trait.INTEGER_NAN)) return character && php.call('ord', character);
    return isSimple(character) && php.ternary(php.isset(character), php.call('ord', character), php.float(NaN));
  },
  split: (use) =>
    use.count === 1 &&
    (literal(use, 0) && isWhole(use, 0) ? php.call('explode', use.code(0), text(use)) : splitByPattern(use)),
  replace: swapping(replaceByPattern),
  replaceAll: swapping((use) => {
    const isPlain =
      use.count === 2 &&
      literal(use, 0) &&
      isWhole(use, 0) &&
      literal(use, 1)?.includes('$') === false &&
      isWhole(use, 1) &&
      (literal(use, 1) || !use.receiver.value.has(Trait.LONE_SURROGATE));
    return isPlain ? php.call('str_replace', use.code(0), use.code(1), text(use)) : replaceByPattern(use);
  }),
  concat: (use) =>
    !Number.isNaN(use.count) &&
    runtimeCall(
      'Str',
      'concat',
      text(use),
      ...use.paths.map((_, index) => use.state.operations.toPhpString(use.arg(index))),
    ),
  match: withPattern,
  matchAll: withPattern,
  search: withPattern,
};

export const stringFunctions: Rows = {
  String(use) {
    if (use.count !== 1) return use.count === 0 && php.string('');
    return use.value(0).mayBe('symbol') && !use.value(0).has(Trait.UNTRACED)
      ? php.invoke(runtimeCall('JsClass', 'of', php.string('string')), use.code(0))
      : use.state.operations.toPhpString(use.arg(0));
  },
  'String.fromCharCode': (use) =>
    use.count === 1 && use.result.isAscii && use.value(0).isInteger && php.call('chr', use.code(0)),
};
