import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { inProject, tusk } from '../cli/project.ts';
import { FILES, onNode, queries } from './validation-requests.ts';

test('the page answers as Node does under php -S', () =>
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
  }));
