// The form of each array, and of its holes. Each program is about the array that `a` starts with.
import { analyse } from '../analyze/harness.ts';

function planOf(source, options) {
  const { analysis, plan, variable } = analyse(`const n = Date.now() % 5, either = n - 2;\n${source}`, options);
  const [site] = analysis.flow.cellOf(variable('a')).sites;
  return [plan.arrays.formOf(site), plan.arrays.holeFormOf(site), plan.arrays.reasonFor(site)?.text];
}

test.each([
  ['const a = [1]; a.push(2);', 'native', undefined],
  ['const a = Object.freeze([1]); console.log(a);', 'native', undefined],
  ['const a = new Array(3); a[0] = undefined; console.log(a[1]);', 'native', 'unseen'],
  ['const a = new Array<number>(3); a[0] = 1; a.map(String); console.log(a);', 'native', 'null'],
  ['const a = [1, , undefined]; console.log(a);', 'guarded', 'exact'],
  ['const a = new Array<number>(3); console.log({ a });', 'guarded', 'exact'],
  ['const a = [1]; a[either] = 2;', 'guarded', 'unseen'],
  ['const a = [1], b = a; b.push(2); console.log(a);', 'shared', undefined],
  ['const a = new Array<number>(3), b = a; b[0] = 1; console.log(a);', 'general', 'exact'],
  ['const a = [1]; Object.freeze(a); a.push(2);', 'general', undefined],
  ['const a = [1]; while (a.length > 0) a.shift();', 'queue', undefined],
  ['const [a] = Object.entries({ x: 1 }), b = a; b[1] = 2; console.log(a);', 'shared', undefined],
])('%s is %s', (source, form, holes) => {
  expect(planOf(source)).toEqual([form, holes, form === 'native' ? undefined : expect.any(String)]);
});

test('a PHP array and a reference each need their plugin', () => {
  const source = 'const a = [1]; function add(list: number[]) { list.push(2); } add(a); console.log(a);';
  const formWithout = (...exclude) => planOf(source, { presets: [['standard', { exclude }]] })[0];
  expect([formWithout(), formWithout('by-ref'), formWithout('php-arrays')]).toEqual(['native', 'shared', 'shared']);
});
