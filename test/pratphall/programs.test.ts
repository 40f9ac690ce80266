import { testPrograms } from './programs.ts';

describe.each(['language', 'built-ins', 'objects', 'looseness', 'nulls', 'modern', 'pct'])('%s', (name) =>
  testPrograms(`${name}.txt`),
);

describe('pct under the standard preset', () =>
  testPrograms('pct.txt', { presets: ['standard'] }, { checksCode: false }));
