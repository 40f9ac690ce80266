import fc from 'fast-check';
import { WIDE, expectSame, sample, textOf } from './against-node.ts';

test('percent-encoding', () => {
  const escapes = '% %2 %25 %2f %23 %41 %C3 %A9 %C3%A9 %F0%9F%98%80 %ED%A0%BD %C0%80 %uD83D %uDE00 %u00e'.split(' ');
  const text = fc.oneof(fc.string({ unit: 'binary-ascii' }), textOf([...escapes, ...WIDE, 'a', '+'], 3));
  const names = fc.constantFrom(
    'encodeURI',
    'encodeURIComponent',
    'decodeURI',
    'decodeURIComponent',
    'escape',
    'unescape',
  );
  expectSame(sample(fc.tuple(names, text), 4000), (name, s) => globalThis[name](s), 'fn ($name, $s) => Uri::$name($s)');
});

test('Base64', () => {
  const calls = fc.oneof(
    fc.tuple(fc.constant('btoa'), textOf([...'ab\0\x80ÿéĀ'], 5)),
    fc.tuple(fc.constant('atob'), textOf([...'QUJDw6k/+9== \n-'], 8)),
  );
  const php = 'fn ($name, $s) => Base64::$name($s)';
  expectSame(sample(calls, 2000), (name, s) => globalThis[name](s), php, { messages: false });
});

test('TextEncoder', () => {
  expectSame(
    sample(fc.tuple(textOf(['a', ...WIDE], 5), fc.nat(12)), 500),
    (s, size) => {
      const target = new Uint8Array(size);
      return [new TextEncoder().encode(s), new TextEncoder().encodeInto(s, target), target];
    },
    `fn ($s, $size) =>
        [(new TextEncoder())->encode($s), (new TextEncoder())->encodeInto($s, $target = new Uint8Array($size)), $target]`,
  );
});

const decodeInPhp = `function ($label, $options, $chunks) {
    $decoder = new TextDecoder($label, $options);
    $decode = fn ($chunk) => $decoder->decode(new Uint8Array($chunk), (object) ['stream' => true]);
    $text = implode(array_map($decode, $chunks)) . $decoder->decode();
    return [$decoder->encoding, $text, $decoder->decode((new Uint8Array(array_merge(...$chunks)))->buffer)];
}`;

test('TextDecoder, at once and as a stream', () => {
  const pieces = '41 00 80 a0 c3 c3a9 c0 e282 e282ac e0 ed f09f f09f9880 f4 90 efbbbf fffe feff 3dd8 00de d83d'.split(
    ' ',
  );
  const chunks = fc.tuple(textOf(pieces, 5), fc.nat(4), fc.nat(3)).map(([hex, first, second]) => {
    const bytes = [...Buffer.from(hex, 'hex')];
    return [bytes.splice(0, first), bytes.splice(0, second), bytes];
  });
  const options = fc.record({ fatal: fc.boolean(), ignoreBOM: fc.boolean() });
  const decode = (label, options, chunks) => {
    const decoder = new TextDecoder(label, options);
    const text = decoder.decode(new Uint8Array(chunks.flat()));
    return [decoder.encoding, text, text];
  };
  const labels = fc.constantFrom(undefined, ' UTF8', 'utf-16le', 'utf-16be', 'nope');
  expectSame(sample(fc.tuple(labels, options, chunks), 3000), decode, decodeInPhp);
});

// Some versions of Node 20 read these bytes as ISO 8859-1, against the standard.
test('latin1 is Windows-1252', () => {
  const expected = () => ['windows-1252', 'A€\x81Ÿé', 'A€\x81Ÿé'];
  expectSame([['latin1', undefined, [[0x41, 0x80, 0x81, 0x9f, 0xe9]]]], expected, decodeInPhp);
});
