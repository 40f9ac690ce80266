// What takes a process of its own: `tusk run`, `--watch`, signals and pipes.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../harness/php.ts';
import { contentsOf, inProject, listed, outputOf, read, say, within, write } from './project.ts';

const dist = path.join(root, `dist-test-${process.pid}`);
const module = (text) => `${say(text)}export {};\n`;
const started = [];

beforeAll(() => execFileSync(process.execPath, [path.join(root, 'scripts/build.js'), '--no-types', '--out', dist]));
afterEach(() => started.splice(0).forEach((child) => child.kill()));
afterAll(() => fs.rmSync(dist, { recursive: true, force: true }));

function tusk(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [`${dist}/tusk.js`, ...args], {
    encoding: 'utf8',
    ...options,
  });
  return { status, stdout, stderr };
}

function start(args) {
  const child = spawn(process.execPath, args);
  started.push(child);
  let said = '';
  const ended = new AbortController();
  child.on('close', () => ended.abort());
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => child.emit('said', (said += text)));
  /** Waits for the text, and gives all that was said up to its end. */
  child.until = async (text) => {
    while (!said.includes(text)) {
      await once(child, 'said', { signal: AbortSignal.any([ended.signal, AbortSignal.timeout(30_000)]) }).catch(() => {
        throw new Error(`Waited in vain for "${text}", after: ${said}`);
      });
    }
    const end = said.indexOf(text) + text.length;
    const heard = said.slice(0, end);
    said = said.slice(end);
    return heard;
  };
  return child;
}

/** An executable that runs JavaScript, to stand in for `php`. */
function script(name, code) {
  fs.writeFileSync(name, `#!${process.execPath}\n${code}`, { mode: 0o755 });
  return `./${name}`;
}

describe('tusk run', () => {
  test(
    'runs the program, passes its exit code on, and leaves nothing behind',
    within(
      {
        'a.ts': `import './b.ts';\n${say('a')}echo(__DIR__);\nexit(3);`,
        'b.ts': module('b'),
        'tmp/.keep': '',
      },
      (folder) => {
        const wasm = JSON.stringify([path.join(root, 'test/harness/wasm-php.js'), '8.5']);
        const shim = `process.exit(require('child_process').spawnSync(process.execPath, [...${wasm}, process.argv[2]], { stdio: 'inherit' }).status)`;
        const php = spawnSync('php', ['-v']).error ? ['--php', script('php', shim)] : [];
        const env = { ...process.env, TMPDIR: `${folder}/tmp` };
        expect(tusk(['run', ...php, 'a.ts'], { env })).toEqual({ status: 3, stdout: `b\na\n${folder}`, stderr: '' });
        expect(listed('.').filter((name) => name.endsWith('.php'))).toEqual([]);
      },
    ),
  );

  test(
    'passes on arguments, flags included, and stdin',
    within({ 'a.ts': say('a') }, () => {
      const php = script(
        'php',
        "console.log(JSON.stringify(process.argv.slice(3)), require('fs').readFileSync(0, 'utf8'))",
      );
      const { stdout } = tusk(['run', '--php', php, 'a.ts', 'x y', '--help', '-o'], { input: 'typed' });
      expect(stdout).toBe('["x y","--help","-o"] typed\n');
    }),
  );

  test(
    'says that there is no php, and runs nothing that has errors',
    within({ 'a.ts': say('a'), 'bad.ts': 'x;' }, (folder) => {
      const env = { ...process.env, PATH: folder };
      expect(tusk(['run', 'a.ts'], { env })).toMatchObject({
        status: 127,
        stderr: expect.stringContaining('Cannot find "php". Install PHP'),
      });
      expect(tusk(['run', 'bad.ts'], { env })).toMatchObject({ status: 1, stderr: expect.stringContaining('TS2304') });
    }),
  );

  test(
    'takes PHP along when it is stopped',
    within({ 'a.ts': say('a') }, async () => {
      const child = start([
        `${dist}/tusk.js`,
        'run',
        '--php',
        script('php', "console.log('up'); setTimeout(() => {}, 60000)"),
        'a.ts',
      ]);
      await child.until('up');
      child.kill('SIGTERM');
      expect(await once(child, 'close')).toEqual([143, null]);
    }),
  );
});

describe('--watch', () => {
  const BUILT = 'Watching for changes.\n';

  test(
    'follows edits, errors, new files and removals',
    within(
      {
        'src/a.ts': module('a'),
        'src/lib/b.ts': module('b'),
        'src/edited.ts': module('edited'),
        'out/lib.php': '<?php // mine',
      },
      async () => {
        const child = start([`${dist}/tusk.js`, 'src', '-o', 'out', '--watch']);
        await child.until(BUILT);
        const { ino } = fs.statSync('out/lib/b.php');

        write('src/.a.ts.swap', module('saved by renaming'));
        fs.renameSync('src/.a.ts.swap', 'src/a.ts');
        await child.until('Wrote 1 file, removed 0.');
        expect(outputOf('out/a.php')).toBe('saved by renaming\n');
        expect(fs.statSync('out/lib/b.php').ino).toBe(ino);

        const before = contentsOf('out');
        write('src/a.ts', "import '../far/away/c.ts';");
        expect(await child.until('The build has errors.')).toContain('error IMPORT');
        expect(contentsOf('out')).toEqual(before);
        write('far/away/c.ts', module('c'));
        await child.until('Wrote 2 files');
        expect(outputOf('out/a.php')).toBe('c\n');

        fs.appendFileSync('out/edited.php', '// worth keeping');
        fs.rmSync('src/edited.ts');
        fs.rmSync('src/lib', { recursive: true });
        await child.until('removed 1.');
        write('src/new/d.ts', module('d'));
        await child.until('Wrote 1 file');
        expect(listed('out')).toEqual(['_/far/away/c.php', 'a.php', 'edited.php', 'lib.php', 'new/d.php']);
        expect(fs.existsSync('out/lib')).toBe(false);
      },
    ),
  );

  test('reads a changed config and plugin anew, and survives a broken one', async () => {
    const plugin = (text) =>
      `module.exports = ({ php }) => ({ visitor: { StringLiteral: () => php.string('${text}') } });`;
    await inProject(
      { 'a.ts': say('a'), 'tusk.config.json': '{ "plugins": ["./p.cjs"] }', 'p.cjs': plugin('one') },
      async () => {
        const child = start([`${dist}/tusk.js`, 'a.ts', '-w']);
        await child.until(BUILT);
        write('p.cjs', plugin('two'));
        await child.until('Wrote 1 file');
        expect(read('a.php')).toContain('two');
        write('tusk.config.json', '{');
        await child.until('error CONFIG');
        write('tusk.config.json', '{ "out": "out" }');
        await child.until('removed 1.');
        expect(outputOf('out/a.php')).toBe('a\n');
      },
    );
  });

  test(
    "ppc builds once after a burst of changes, and removes a renamed class's file",
    within({ 'a.ts': 'class First {}' }, async () => {
      const child = start([`${dist}/ppc.js`, 'a.ts', '-o', 'out', '-w', '--watch-debounce-ms', '500', '--verbose']);
      await child.until(BUILT);
      expect(listed('out')).toContain('First.php');
      for (const name of ['Second', 'Third', 'Last']) {
        write('a.ts', `class ${name} {}`);
        await new Promise((resolve) => setTimeout(resolve, 30));
      }
      expect(await child.until(BUILT)).toMatch(/Wrote out\/Last\.php\n[^]*Removed out\/First\.php/);
      expect(listed('out')).toEqual(['Last.php', 'autoload.php']);
    }),
  );
});

test.each([
  ['SIGKILL', 'writeFileSync', 'old'],
  ['SIGTERM', 'renameSync', 'new'],
])('after a %s during %s, all files are %s', (signal, call, age) =>
  inProject({ 'src/a.ts': module('old'), 'src/b.ts': module('old') }, async () => {
    tusk(['src', '-o', 'out']);
    for (const name of ['a', 'b']) write(`src/${name}.ts`, module('new'));
    write(
      'stop.cjs',
      `const fs = require('fs'), real = fs.${call};\nfs.${call} = (...args) => (real(...args), process.kill(process.pid, '${signal}'));`,
    );
    // The checker shares the process's stderr, so that closes only when both are gone.
    expect(await once(start(['-r', './stop.cjs', `${dist}/tusk.js`, 'src', '-o', 'out']), 'close')).toEqual([
      null,
      signal,
    ]);
    for (const name of ['a', 'b']) expect(read(`out/${name}.php`)).toContain(age);
    expect(tusk(['src', '-o', 'out']).status).toBe(0);
    expect(listed('out')).toEqual(['a.php', 'b.php']);
  }),
);

test(
  'a reader that leaves early is no error',
  within({ 'a.ts': say('a') }, async () => {
    const child = start([`${dist}/tusk.js`, 'a.ts', '-o', '-']);
    child.stdout.destroy();
    expect(await once(child, 'exit')).toEqual([0, null]);
  }),
);
