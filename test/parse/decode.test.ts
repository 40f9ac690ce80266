import fc from 'fast-check';
import { decode, SourceError } from '../../src/parse/index.ts';

const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();
const source = "const greeting = 'héllo 世界 🐘';\r\n";

function failureOf(bytes) {
  try {
    decode(Uint8Array.from(bytes));
  } catch (error) {
    expect(error).toBeInstanceOf(SourceError);
    return { ...error, message: error.message };
  }
  throw new Error('The bytes were accepted.');
}

test.each([
  ['UTF-8', Buffer.from],
  ['UTF-16LE', utf16le],
  ['UTF-16BE', utf16be],
])('reads %s with and without a byte order mark', (_, encode) => {
  expect(decode(encode(source))).toBe(source);
  expect(decode(encode(`\uFEFF${source}`))).toBe(source);
  expect(decode(encode('\uFEFF'))).toBe('');
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => decode(encode(`\uFEFF//${text}`)) === `//${text}`),
    { seed: 1 },
  );
});

test('accepts an empty file, and a NUL in a string', () => {
  expect(decode(new Uint8Array())).toBe('');
  expect(decode(Buffer.from("let separator = '\0';"))).toBe("let separator = '\0';");
});

test.each([
  ['Latin-1', Buffer.from("// ok\nlet s = 'caf\xe9';", 'latin1'), 2, 13],
  ['a sequence that is cut off', Buffer.from('é世').subarray(0, 4), 1, 2],
  ['an overlong form', [0x61, 0x0d, 0x0a, 0xc0, 0x80], 2, 1],
  ['a lone surrogate', utf16le('\uFEFFa\n\uD83Dbc'), 2, 1],
  ['half a UTF-16 unit', [...utf16be('\uFEFFab'), 0], 1, 3],
])('locates %s', (_, bytes, line, column) => {
  expect(failureOf(bytes)).toMatchObject({ code: 'ENCODING', line, column, hint: 'Save the file as UTF-8.' });
});

test('refuses UTF-32 and binary data', () => {
  const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
  expect(failureOf(utf32('\uFEFFlet a;')).message).toContain('UTF-32');
  expect(failureOf(utf32('let a;')).code).toBe('ENCODING');
  expect(failureOf(Buffer.alloc(64)).message).toContain('binary');
});
