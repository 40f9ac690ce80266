// `RegExp`. The methods of strings that take a pattern are in `strings.ts`.
import { constructors, functions, methods, type Row } from './row.ts';
import * as S from './sources.ts';

/** The program can read the pattern back as `source`. */
const MAKE = { params: ['pattern?', 'string?'], escapes: S.textOf(S.argument(0)) } satisfies Partial<Row>;

export const regexps = [
  ...constructors({ RegExp: { ...MAKE, result: S.RECEIVER } }),
  ...functions('', 'RegExp', { RegExp: { ...MAKE, result: S.instance('RegExp'), php: 'plugin' } }),
  ...methods('RegExp', {
    exec: { params: ['primitive'], changes: ['overwrites'], result: S.either(S.model('exec'), S.NULL) },
    test: { params: ['primitive'], changes: ['overwrites'], result: S.BOOLEAN },
    toString: { result: S.pieceOf(S.TEXT) },
  }),
];
