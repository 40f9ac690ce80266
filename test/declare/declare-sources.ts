import path from 'node:path';
import { declarePhp } from '../../src/declare/index.ts';
import { inFolder } from '../harness/php.ts';
import { checkProgram } from '../parse/type-check.ts';

/** Declares `paths` of a folder that holds `files`. Diagnostics name their files relative to it. */
export function declareFiles(files, paths = ['.']) {
  return inFolder(files, (folder) => {
    const { text, diagnostics } = declarePhp(paths.map((each) => path.join(folder, each)));
    return { text, diagnostics: diagnostics.map((each) => ({ ...each, file: path.relative(folder, each.file) })) };
  });
}

/** The declarations for PHP code, after making sure that they and `program` type-check strictly. */
export function declared(php, program = '') {
  const { text, diagnostics } = declareFiles({ 'code.php': `<?php\n${php}` });
  expect(diagnostics.filter(({ message }) => message.includes('left out'))).toEqual([]);
  expect(checkProgram(program, 'js', { 'code.d.ts': text })).toEqual([]);
  return text;
}

/** Expects each of `parts` in the text, with any run of white space written as one space. */
export function expectParts(text, ...parts) {
  const flat = text.replace(/\s+/g, ' ');
  for (const part of parts) expect(flat).toContain(part);
}
