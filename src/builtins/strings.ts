// `String`, the methods of strings, and the functions that encode text. Most of PHP's own functions are right only for
// ASCII, where a byte is a character.
import { alike, constructors, functions, methods, staticMethods, type PlainFunction, type Row } from './row.ts';
import * as S from './sources.ts';

const PIECE = S.pieceOf(S.RECEIVER);
const SPACES = ' \t\n\r\v\f';

const onAscii = (name: string, ...extra: string[]): Row => ({
  result: S.CHARACTERS,
  plain: [{ name, receiver: 'ascii', extra }],
});

/** Bytes match where characters do, unless half of a pair is sought among whole ones. */
const searching = (name: string): Row => ({
  params: ['string', 'number?'],
  refusesPatterns: true,
  result: S.BOOLEAN,
  plain: [
    { name, args: ['wellFormed'] },
    { name, receiver: 'basic', args: ['string'] },
  ],
});

function padding(constant: string): Row {
  const plain: PlainFunction[] = [
    { name: 'str_pad', receiver: 'ascii', args: ['integer'], extra: [' ', { constant }] },
    { name: 'str_pad', receiver: 'ascii', args: ['integer', 'asciiLiteral'], extra: [{ constant }] },
  ];
  return { params: ['number', 'string?'], result: S.either(S.CHARACTERS, S.pieceOf(S.textOf(S.argument(1)))), plain };
}

export const strings = [
  ...functions('', 'Str', { String: { params: ['primitive?'], result: S.textOf(S.argument(0)), php: 'plugin' } }),
  ...functions('String', 'Str', {
    ...alike('fromCharCode fromCodePoint', { params: ['...number'], result: S.COMPUTED }),
    raw: {
      params: ['any', '...primitive'],
      converts: S.valuesOf(S.propertyOf(S.argument(0), 'raw')),
      result: S.textOf(S.either(S.valuesOf(S.propertyOf(S.argument(0), 'raw')), S.argumentsFrom(1))),
    },
  }),
  ...staticMethods('String', 'Str', {
    charAt: { params: ['number'], result: PIECE },
    at: { params: ['number'], result: S.either(PIECE, S.UNDEFINED) },
    charCodeAt: { params: ['number'], result: S.COMPUTED },
    codePointAt: { params: ['number'], result: S.either(S.integer(0, 0x10ffff), S.UNDEFINED) },
    ...alike('slice substring substr', { params: ['number?', 'number?'], result: PIECE }),

    ...alike('indexOf lastIndexOf', { params: ['string', 'number?'], result: S.POSITION }),
    includes: searching('str_contains'),
    startsWith: searching('str_starts_with'),
    endsWith: searching('str_ends_with'),
    localeCompare: { params: ['string', 'any?', 'options?'], result: S.integer(-1, 1) },
    isWellFormed: { result: S.BOOLEAN },

    trim: onAscii('trim', SPACES),
    ...alike('trimStart trimLeft', onAscii('ltrim', SPACES)),
    ...alike('trimEnd trimRight', onAscii('rtrim', SPACES)),
    toLowerCase: onAscii('strtolower'),
    toUpperCase: onAscii('strtoupper'),
    ...alike('toLocaleLowerCase toLocaleUpperCase', { params: ['any?'], result: S.CHARACTERS }),
    ...alike('toString valueOf toWellFormed', { result: S.CHARACTERS }),
    normalize: { params: ['string?'], result: S.recoded(S.RECEIVER) },
    repeat: {
      params: ['number'],
      result: S.CHARACTERS,
      plain: [{ name: 'str_repeat', receiver: 'wellFormed', args: ['natural'] }],
    },
    padStart: padding('STR_PAD_LEFT'),
    padEnd: padding('STR_PAD_RIGHT'),
    concat: { params: ['...string'], result: S.either(S.CHARACTERS, S.textOf(S.argumentsFrom(0))) },

    split: {
      params: ['pattern?', 'number?'],
      result: S.model('split'),
      plain: [{ name: 'explode', args: ['literal'], isReceiverLast: true }],
    },
    ...alike('replace replaceAll', { params: ['pattern', 'any'], result: S.model('replace') }),
    match: { params: ['pattern'], result: S.either(S.model('match'), S.NULL) },
    matchAll: { params: ['pattern'], result: S.iteratorOf(S.model('matchAll')) },
    search: { params: ['pattern'], result: S.POSITION },
    '@@iterator': { result: S.iteratorOf(S.CHARACTERS), php: 'dynamic' },
  }),

  ...functions('', 'Uri', {
    ...alike('encodeURI encodeURIComponent escape', { params: ['primitive'], result: S.ASCII }),
    ...alike('decodeURI decodeURIComponent', {
      params: ['primitive'],
      result: S.either(S.TEXT, S.textOf(S.argument(0))),
    }),
    unescape: { params: ['primitive'], result: S.pieceOf(S.TEXT) },
  }),
  ...functions('', 'Base64', {
    btoa: { params: ['primitive'], result: S.ASCII },
    atob: { params: ['primitive'], result: S.TEXT },
  }),
  ...constructors({
    TextEncoder: { result: S.RECEIVER },
    TextDecoder: { params: ['string?', 'options?'], result: S.RECEIVER },
  }),
  ...methods('TextEncoder', {
    encode: { params: ['primitive?'], result: S.instance('Uint8Array') },
    encodeInto: { params: ['string', 'any'], result: S.recordOf({ read: S.COUNT, written: S.COUNT }) },
  }),
  ...methods('TextDecoder', { decode: { params: ['any?', 'options?'], result: S.TEXT } }),
];
