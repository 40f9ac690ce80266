// A Composer package that is built again with today's Tusk must serve the PHP that was written against the release's.
import { inProject, tusk } from '../cli/project.ts';
import { breaksBetween } from './missing.ts';
import { buildPackage, fixture, LAYOUTS, projectFiles, released } from './observe.ts';

describe.each(Object.entries(LAYOUTS))('the %s package', (layout, flags) => {
  const before = released(`package-${layout}`);
  const now = {};
  const attempt = (look) => {
    try {
      return look();
    } catch (error) {
      return error.message;
    }
  };

  beforeAll(() =>
    inProject(projectFiles(), async () => {
      const built = await buildPackage(tusk, flags);
      const classes = Object.keys(before.declarations).filter((name) => /^[\w\\]+$/.test(name));
      now.files = built.files;
      now.declarations = built.declarations(classes, true);
      now.output = attempt(() => built.output() + built.programOutput());
    }),
  );

  test('gives PHP callers the same results', () => {
    expect(now.output).toBe(fixture(`released/output-${layout}.txt`));
  });

  test('has the same files', () => {
    expect(before.files.filter((name) => !now.files.includes(name))).toEqual([]);
  });

  test('has the same functions, constants, classes and members, and they take the same arguments', () => {
    expect(breaksBetween(before.declarations, now.declarations)).toEqual([]);
  });
});
