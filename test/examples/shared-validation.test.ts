import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { inProject, outputOf, SILENT, tusk, write } from '../cli/project.ts';
import { root } from '../harness/php.ts';

const folder = `${root}/examples/shared-validation`;
const FILES = Object.fromEntries(
  ['rules.ts', 'tusk.config.json', 'public/index.php'].map((file) => [file, fs.readFileSync(`${folder}/${file}`)]),
);

const VALID = { name: 'Zoë', email: 'zoe@example.org', age: '30', password: 'long enough' };
const CHANGES = [
  {},
  { name: '', email: '', age: '', password: '' },
  ...['A', '\u00a0A\u00a0', '𝒜', "O'Neil-Ö", 'R2D2', 'n'.repeat(21)].map((name) => ({ name })),
  ...['a@b', 'a b@example.org', 'A@EXAMPLE.ORG\n'].map((email) => ({ email })),
  ...['15', '16', '1e2', '0x20', '16.5', '20 years', '-0', 'Infinity'].map((age) => ({ age })),
  ...['😀'.repeat(7), '😀'.repeat(8), 'ZOE@example.org'].map((password) => ({ password })),
];
const queries = CHANGES.map((change) => new URLSearchParams({ ...VALID, ...change }).toString());
const parsed = (text) => text.trimEnd().split('\n').map(JSON.parse);
const onNode = () =>
  parsed(spawnSync(process.execPath, [`${folder}/check.js`, ...queries], { encoding: 'utf8' }).stdout);

test('the page answers as Node does', () =>
  inProject(FILES, async () => {
    expect(await tusk('')).toEqual(SILENT);
    write(
      'requests.php',
      `<?php ob_start();
      $_SERVER = ['REQUEST_METHOD' => 'POST', 'HTTP_ACCEPT' => 'application/json'];
      foreach (${JSON.stringify(queries)} as $query) { parse_str($query, $_POST); require 'public/index.php'; }`,
    );
    const expected = onNode();
    expect(expected.filter((answer) => Object.keys(answer).length === 0)).toHaveLength(7);
    expect(parsed(outputOf('requests.php'))).toEqual(expected);
  }));

(spawnSync('php', ['-v']).error ? test.skip : test)('and so it does under php -S', () =>
  inProject(FILES, async () => {
    await tusk('');
    const server = spawn('php', ['-S', '127.0.0.1:0', '-t', 'public']);
    try {
      let [said, address] = ['', undefined];
      while (!address) [address] = /http:\/\/127\.0\.0\.1:\d+/.exec((said += await once(server.stderr, 'data'))) ?? [];
      const post = (query, accept) =>
        fetch(address, { method: 'POST', body: new URLSearchParams(query), headers: { accept } });
      const answers = [];
      for (const query of queries) answers.push(await (await post(query, 'application/json')).json());
      expect(answers).toEqual(onNode());
      const page = await post('name[]=x&age=<b>', 'text/html');
      expect(page.status).toBe(422);
      expect(await page.text()).toMatch(/This is required[^]*value="&lt;b&gt;"/);
    } finally {
      server.kill();
    }
  }),
);
