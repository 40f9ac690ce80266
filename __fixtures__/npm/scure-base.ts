import { ascii, base16, base32, base32crockford, base32hex, base36, base58, base58xmr, base64, base64url, base64urlnopad, bech32, bech32m, createBase58check, hex, utf8, type BytesCoder } from './lib/index';

function attempt(label: string, run: () => unknown): void {
  try {
    console.log(label, JSON.stringify(run()));
  } catch (e) {
    console.log(label, 'threw', (e as Error).name, (e as Error).message);
  }
}

const coders: Record<string, BytesCoder> = { hex, base16, base32, base32hex, base32crockford, base36, base58, base58xmr, base64, base64url, base64urlnopad };
const inputs = [new Uint8Array(0), utf8.decode('f'), utf8.decode('héllo 日本 😀'), Uint8Array.from([0, 0, 255, 254, 128, 1])];
for (const [name, coder] of Object.entries(coders)) {
  const texts = inputs.map((bytes) => coder.encode(bytes));
  console.log(name, JSON.stringify(texts), texts.every((text, i) => coder.decode(text).join() === inputs[i].join()));
}
console.log(utf8.encode(base64.decode('Wm/DqyDwn5iA')), ascii.encode(hex.decode('5475736B')), hex.encode(base32crockford.decode('oiLz1234')));

const address = bech32.decode('bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4');
console.log(address.prefix, address.words.length, hex.encode(bech32.fromWords(address.words.slice(1))));
const note = bech32m.encode('note', bech32m.toWords(utf8.decode('tusk')));
console.log(note, utf8.encode(bech32m.decodeToBytes(note).bytes), bech32.decodeUnsafe(note) === undefined);

const toyHash = (data: Uint8Array): Uint8Array => Uint8Array.from({ length: 32 }, (_, i) => data.reduce((h, b) => (h * 31 + b) & 255, i));
const checked = createBase58check(toyHash);
const text = checked.encode(inputs[3]);
console.log(text, checked.decode(text).join());

attempt('checksum', () => checked.decode(text.slice(0, -1) + '2'));
attempt('letter', () => base58.decode('0OIl'));
attempt('padding', () => base64.decode('Zg='));
attempt('odd hex', () => hex.decode('abc'));
attempt('not ascii', () => ascii.decode('é'));
attempt('not bytes', () => base32.encode('text' as unknown as Uint8Array));
attempt('mixed case', () => bech32.decode('bc1QW508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4'));
attempt('too long', () => bech32.encode('x', new Array<number>(100).fill(1)));
