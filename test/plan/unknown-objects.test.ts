// `--explain` gives one reason for all the accesses to a value that is not followed, where that value comes in.
import { transform } from '../../src/index.ts';

const explained = (source, options = {}) =>
  transform(source, { explain: true, ...options })
    .diagnostics.filter(({ message }) => message.includes('found at run time'))
    .map(({ line, column, message }) => `${line}:${column} ${message}`);

test('once for an origin, through variables, members and calls', () => {
  const source = `declare function load(): any;
    const data = load();
    function nameOf(user: any) { return user.profile.name; }
    console.log(nameOf(data.user), data.describe());
    export {};`;
  expect(explained(source)).toEqual([
    '2:18 The members of this are found at run time (4 uses, first at input.ts:3), because what this call gives is not followed.',
  ]);
});

test('at a parameter that PHP code passes', () => {
  expect(explained('export function f(options: any) {\n  return options.depth;\n}')).toEqual([
    '1:19 The members of this are found at run time (input.ts:2), because PHP code can pass any value of its type.',
  ]);
});

test('not where the access is plain, or no plain form was asked for', () => {
  expect(explained('const a: any = { b: 1 }; console.log(a.b); export {};')).toEqual([]);
  expect(explained('export const f = (a: any) => a.b;', { optimize: false })).toEqual([]);
});
