// Turns the bytes of a source file into text. A file in another encoding, or a binary one, is a located error.
import { SourceError } from './source-error.ts';

type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE';

const HINT = 'Save the file as UTF-8.';

/** The text of a UTF-8 or UTF-16 file, without its byte order mark. */
export function decode(bytes: Uint8Array): string {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    throw encodingError('The encoding of this file is UTF-32, which is not supported.', '');
  }
  const encoding = detectEncoding(bytes);
  const text = decodeStrictly(bytes, encoding);
  // A NUL may stand in a string or a comment, but only binary data and UTF-32 have them in a row.
  const nul = text.indexOf('\0\0');
  if ((nul >= 0 || encoding !== 'UTF-8') && countOf(text, '\0') * 4 > text.length) {
    throw encodingError('This file is binary, or its encoding is neither UTF-8 nor UTF-16.', '');
  }
  return text;
}

function detectEncoding(bytes: Uint8Array): Encoding {
  if (startsWith(bytes, 0xff, 0xfe)) return 'UTF-16LE';
  if (startsWith(bytes, 0xfe, 0xff)) return 'UTF-16BE';

  // Source code is rich in ASCII, whose high byte in UTF-16 is zero: always on the same side of the pair.
  const pairs = Math.min(bytes.length >> 1, 4096);
  let zeroFirst = 0;
  let zeroSecond = 0;
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[2 * pair] === 0) zeroFirst++;
    if (bytes[2 * pair + 1] === 0) zeroSecond++;
  }
  if (zeroSecond * 4 > pairs && zeroFirst * 8 < zeroSecond) return 'UTF-16LE';
  if (zeroFirst * 4 > pairs && zeroSecond * 8 < zeroFirst) return 'UTF-16BE';
  return 'UTF-8';
}

function decodeStrictly(bytes: Uint8Array, encoding: Encoding): string {
  const text = tryDecode(bytes, encoding, false);
  if (text !== undefined) return text;

  // The decoder does not say where it failed, so look for the longest start that it accepts.
  let good = 0;
  let bad = bytes.length + 1;
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1;
    if (tryDecode(bytes.subarray(0, middle), encoding, true) === undefined) bad = middle;
    else good = middle;
  }
  throw encodingError(
    `These bytes are not valid ${encoding}: the file has another encoding, or is not text.`,
    tryDecode(bytes.subarray(0, good), encoding, true) ?? '',
  );
}

function tryDecode(bytes: Uint8Array, encoding: Encoding, mayBeCutOff: boolean): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: mayBeCutOff });
  } catch {
    return undefined;
  }
}

function encodingError(message: string, textBefore: string): SourceError {
  return new SourceError('ENCODING', message, { text: textBefore, offset: textBefore.length }, HINT);
}

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

function countOf(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}
