// How the generated PHP runs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { compare, inTurn, median, run, show, size, time, writeFiles } from '../measure.js';

const PEAK = '<?php register_shutdown_function(fn () => fwrite(STDERR, "\\n" . memory_get_peak_usage()));';

export function php({ tusk, work, folders, rounds }) {
  writeFiles(work, { 'peak.php': PEAK });
  const runPhp = (script) => {
    const result = run('php', ['-d', 'memory_limit=2G', '-d', 'auto_prepend_file=peak.php', script], work);
    return { ...result, megabytes: Number(result.stderr.split('\n').at(-1)) / 2 ** 20 };
  };
  const references = folders.flatMap((folder) =>
    fs.readdirSync(folder).flatMap((file) => (file.endsWith('.ref.php') ? [path.resolve(folder, file)] : [])),
  );
  if (references.length === 0) throw new Error(`There is no NAME.ref.php in ${folders.join(', ')}.`);
  const ratios = references.map((reference, index) => {
    const name = path.basename(reference, '.ref.php');
    run(process.execPath, [tusk, reference.replace(/\.ref\.php$/, '.ts'), '-o', `out${index}`], work);
    const [ours, theirs] = inTurn(
      rounds,
      () => runPhp(`out${index}/${name}.php`),
      () => runPhp(reference),
    );
    if (ours.stdout !== theirs.stdout) throw new Error(`${name} does not print what its reference prints.`);
    compare(`${name}, time`, ours.seconds, theirs.seconds, time, 2);
    compare(`${name}, memory`, ours.megabytes, theirs.megabytes, size, 1.5);
    return ours.seconds / theirs.seconds;
  });
  show('geometric mean of the times', '', ratios.reduce((a, b) => a * b) ** (1 / ratios.length), 1.25);
}

/** It does little but make the runtime load: strings, numbers and a Map. */
const SMALL_REQUEST = `const prices = new Map<string, number>([['thé', 0.1], ['café', 0.2]]);
for (const [name, price] of prices) console.log(name.padEnd(6) + price * 3);
`;
const PLAIN_REQUEST = `<?php
foreach (['thé' => 0.1, 'café' => 0.2] as $name => $price) echo str_pad($name, 7), json_encode($price * 3), "\\n";
`;
const REQUESTS = 1000;

export async function runtime({ tusk, work, rounds }) {
  writeFiles(work, { 'a.ts': SMALL_REQUEST, 'plain.php': PLAIN_REQUEST, 'empty.php': '<?php\n' });
  const modes = ['inline', 'files'];
  for (const mode of modes) run(process.execPath, [tusk, 'a.ts', '--runtime', mode, '-o', mode], work);
  writeFiles(work, {
    'status.php': "<?php echo function_exists('opcache_get_status') && opcache_get_status() ? 'cached' : '';",
  });
  const settings = ['opcache.enable=1', 'opcache.file_update_protection=0'].flatMap((setting) => ['-d', setting]);
  const port = await freePort();
  const server = spawn('php', [...settings, '-q', '-S', `127.0.0.1:${port}`], {
    cwd: work,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  try {
    await once(server.stderr, 'data');
    server.stderr.resume();
    if (!(await request(port, 'status.php')).text.endsWith('cached')) throw new Error('This PHP has no OPcache.');
    const scripts = ['empty.php', ...modes.map((mode) => `${mode}/a.php`), 'plain.php'];
    const times = scripts.map(() => []);
    for (let count = 0; count < REQUESTS * rounds; count++) {
      for (const [index, script] of scripts.entries()) {
        const { seconds, text } = await request(port, script);
        if (index > 0 && !text.includes('café  0.6')) throw new Error(`${script} answered:\n${text}`);
        times[index].push(seconds);
      }
    }
    modes.forEach((mode, index) => compare(`--runtime ${mode}`, median(times[index + 1]), median(times[0]), time, 1.1));
    compare('the same in plain PHP', median(times.at(-1)), median(times[0]), time);
  } finally {
    server.kill();
  }
}

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A bare socket, and the time from when it is connected, so that the client adds little to either side. */
async function request(port, script) {
  const socket = net.connect(port, '127.0.0.1');
  await once(socket, 'connect');
  const chunks = [];
  socket.on('data', (chunk) => chunks.push(chunk));
  const start = performance.now();
  socket.write(`GET /${script} HTTP/1.0\r\n\r\n`);
  await once(socket, 'end');
  return { seconds: (performance.now() - start) / 1000, text: Buffer.concat(chunks).toString() };
}
