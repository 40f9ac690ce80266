// A package that is built with --no-optimize serves the same PHP callers, within two documented limits. Its methods
// have fewer hints, which a PHP subclass must follow, and `null` is converted only as an argument and in a result.
import { inProject, tusk } from '../cli/project.ts';
import { buildPackage, fixture, projectFiles } from './observe.ts';

/** The checks of `use.php` that pass `null` inside an argument, or through a property, a callback or a promise. */
const NULL_ELSEWHERE = [
  'record argument',
  'stored callback',
  'nullable properties',
  'null in an interface',
  'null items',
  'null from a callback',
  'null or undefined',
  'Promise',
  'Promise argument',
  'then',
];

const promised = (output) => output.split('\n').filter((line) => !NULL_ELSEWHERE.includes(line.split(':')[0]));

test('a package that is not optimized gives PHP callers the same results', async () => {
  const files = projectFiles();
  const [callers] = files['use.php'].split('// Subclasses');
  const [expected] = fixture('released/output-plain.txt').split(/^overrides: /m);
  await inProject({ ...files, 'use.php': callers }, async () => {
    const built = await buildPackage(tusk, '--no-optimize');
    expect(promised(built.output())).toEqual(promised(expected));
  });
}, 60_000);
