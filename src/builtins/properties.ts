// The properties of built-in objects that are always a count, such as `map.size`. Any other is taken by its declared type.
import { TYPED_ARRAYS } from './names.ts';

const COUNTS = new Map<string, string[]>([
  ['Map', ['size']],
  ['Set', ['size']],
  ['ArrayBuffer', ['byteLength']],
  ['DataView', ['byteLength', 'byteOffset']],
  ...Array.from(TYPED_ARRAYS, (name): [string, string[]] => [name, ['length', 'byteLength', 'byteOffset']]),
]);

export const isCount = (className: string | undefined, key: string): boolean =>
  !!COUNTS.get(className ?? '')?.includes(key);
