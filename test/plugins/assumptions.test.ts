import { transform } from '../../src/index.ts';
import { runPhp } from '../harness/php.ts';

const source = `
  export function size(text: string) { return text.length; }
  export function pairs(list: number[]) {
    const sums: number[] = [];
    for (let i = 0; i < 2; i++) sums[i * 2 - i] = list[i] + list[i + 1];
    return sums;
  }
  console.log(size('abc'), pairs([1, 2, 3]).join());`;

test.each([
  ['asciiStrings', /Str::length/],
  ['indexesInBounds', /\?\? NAN|Arr::set/],
])('%s drops what it guards against', (name, guard) => {
  const compiled = (assumptions, runtime) => transform(source, { assumptions, runtime }).code;
  expect(compiled({}, 'external')).toMatch(guard);
  expect(compiled({ [name]: true }, 'external')).not.toMatch(guard);
  expect(runPhp(compiled({ [name]: true }, 'inline'))).toBe('3 3,5\n');
});
