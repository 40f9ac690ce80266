// Who may import what, as rules for dependency-cruiser. An import of types counts like any other.

const STAGES = ['parse', 'check', 'analyze', 'plan', 'lower', 'link', 'print'];

const inFolders = (parent, names) => `^${parent}/(${names.join('|')})/`;

export const rules = [
  ...STAGES.slice(0, -1).map((stage, index) => ({
    name: `${stage}-imports-no-later-stage`,
    comment: `Data goes one way: ${STAGES.join(', ')}.`,
    from: { path: `^src/${stage}/` },
    to: { path: inFolders('src', STAGES.slice(index + 1)) },
  })),
  {
    name: 'only-check-imports-typescript',
    comment: 'The other stages get types as plain data.',
    from: { pathNot: '^src/check/' },
    to: { path: '(^|node_modules/)typescript(/|$)' },
  },
  {
    name: 'src-imports-no-plugin',
    comment: 'The compiler knows no plugin by name.',
    from: { path: '^src/' },
    to: { path: '^plugins/' },
  },
  {
    name: 'only-api-imports-presets',
    comment: 'src/api.ts hands the presets to the compiler.',
    from: { path: '^src/', pathNot: '^src/api\\.ts$' },
    to: { path: '^presets/' },
  },
  {
    name: 'plugins-use-the-public-api',
    comment: 'A built-in plugin imports what any plugin can: tusk-php/plugin, packages and other plugins.',
    from: { path: '^plugins/' },
    to: { pathNot: ['^plugins/', '^tusk-php/plugin$', '(^|/)node_modules/'], dependencyTypesNot: ['core'] },
  },
  {
    name: 'plugin-groups-share-only-shared',
    comment: 'What two of standard, optimize and pratphall need belongs in plugins/shared.',
    from: { path: '^plugins/([^/]+)/' },
    to: { path: '^plugins/', pathNot: '^plugins/($1|shared)/' },
  },
].map((rule) => ({ ...rule, severity: 'error' }));
