import { once } from 'node:events';
import { transform } from '../../src/api.ts';
import { withChecker } from '../../src/check/session.ts';
import { say } from './project.ts';

const checkerProcess = () => withChecker('test', (api) => api.client.channel.child);

test('a call that loses its checker says so, and the next one works', () => {
  const { code } = transform(say('a'));
  checkerProcess().kill('SIGKILL');
  expect(() => transform(say('a'))).toThrow(/input\.ts:1:1 - error CHECKER: The type checker stopped/);
  expect(transform(say('a')).code).toBe(code);
});

test('a checker that ended between calls is replaced', async () => {
  const { code } = transform(say('a'));
  const child = checkerProcess();
  child.kill('SIGKILL');
  child.ref();
  await once(child, 'exit');
  expect(transform(say('a')).code).toBe(code);
  expect(checkerProcess()).not.toBe(child);
});
