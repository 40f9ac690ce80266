// A package that is built with --no-optimize serves the same PHP callers. Its methods have fewer hints, which a PHP
// subclass must follow, so the subclasses of `use.php` are left out.
import { inProject, tusk } from '../cli/project.ts';
import { buildPackage, fixture, projectFiles } from './observe.ts';

test('a package that is not optimized gives PHP callers the same results', async () => {
  const files = projectFiles();
  const [callers] = files['use.php'].split('// Subclasses');
  const [expected] = fixture('released/output-plain.txt').split(/^overrides: /m);
  await inProject({ ...files, 'use.php': callers }, async () => {
    const built = await buildPackage(tusk, '--no-optimize');
    expect(built.output()).toBe(expected);
  });
}, 60_000);
