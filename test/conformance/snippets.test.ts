// Every program in `__fixtures__/snippets` prints on PHP what it prints on Node, and draws no diagnostic.
// One whose name ends in a code, such as `(DIFFERENCE)`, must draw that, and may then differ.
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../harness/php.ts';
import { outputsOnNode, resultsOnPhp, splitSnippets } from '../harness/snippets.ts';

const folder = path.join(root, '__fixtures__/snippets');

describe.each(fs.readdirSync(folder))('%s', (file) => {
  const snippets = splitSnippets(fs.readFileSync(path.join(folder, file), 'utf8'));
  let onNode, onPhp;
  beforeAll(() => {
    const sources = snippets.map(({ source }) => source);
    [onNode, onPhp] = [outputsOnNode(sources), resultsOnPhp(sources)];
  });

  test.each(snippets.map(({ name }, index) => [name, index]))('%s', (name, index) => {
    const code = /\(([A-Z]+)\)$/.exec(name)?.[1];
    if (code) expect(onPhp[index].diagnostics).toContainEqual(expect.objectContaining({ code }));
    else expect(onPhp[index]).toEqual({ output: onNode[index], diagnostics: [] });
    expect(onNode[index]).not.toBe('');
  });
});
