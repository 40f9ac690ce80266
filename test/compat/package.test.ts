// A Composer package that is built again with today's Tusk must serve the PHP that was written against the release's.
import { inProject, tusk } from '../cli/project.ts';
import { breaksBetween } from './missing.ts';
import { buildPackage, fixture, LAYOUTS, projectFiles, released } from './observe.ts';

/**
 * The release left the hints off these members, because it distrusted the types of any program with a `JSON.parse`.
 * PHP callers were always to keep to the declared types, so these are held to what the TypeScript declares.
 */
const AS_DECLARED = {
  '__construct()': { parameters: 'string $sku, int|float $price, int|float $unit?' },
  'setPrice()': { parameters: 'int|float $amount' },
  $sku: { readonly: true },
};

describe.each(Object.entries(LAYOUTS))('the %s package', (layout, flags) => {
  const before = released(`package-${layout}`);
  Object.assign(before.declarations['Acme\\Depot\\Stock\\Item'].members, AS_DECLARED);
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
