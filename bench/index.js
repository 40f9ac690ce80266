// `npm run bench -- [ROW...] [FOLDER...] [--rounds N] [--cli FILE]`. See docs/performance.md.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { run } from './measure.js';
import { cold, data, rxjs, scale } from './rows/cold-builds.js';
import { php, runtime } from './rows/generated-php.js';
import { memory, transform, watch } from './rows/warm-builds.js';

const ROWS = {
  php: [php, 'Generated PHP against its reference'],
  runtime: [runtime, 'A small request against an empty script, with OPcache'],
  cold: [cold, 'A cold command on ten lines'],
  rxjs: [rxjs, 'A cold build of rxjs'],
  transform: [transform, 'A later transform() call on 50 lines'],
  watch: [watch, 'A --watch rebuild of rxjs after a one-line edit'],
  scale: [scale, '200,000 lines against 20,000'],
  data: [data, 'Data files of 5 MB'],
  memory: [memory, 'Memory after 10,000 transform() calls against 100'],
};

const options = { rounds: { type: 'string', default: '3' }, cli: { type: 'string' } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const named = positionals.filter((word) => Object.hasOwn(ROWS, word));
const folders = positionals.filter((word) => !named.includes(word));
const rounds = Number(values.rounds);
const unknown = folders.find((folder) => !fs.existsSync(folder));
if (unknown || !Number.isInteger(rounds) || rounds < 1) {
  console.error(
    unknown
      ? `"${unknown}" is no folder, and none of ${Object.keys(ROWS).join(', ')}.`
      : '--rounds takes a number from 1.',
  );
  process.exit(2);
}

const root = path.dirname(import.meta.dirname);
const ownBuild = path.join(root, 'dist-bench');
const temporary = fs.mkdtempSync(path.join(os.tmpdir(), 'tusk-bench-'));
try {
  if (!values.cli) run(process.execPath, ['scripts/build.js', '--no-types', '--out', ownBuild], root);
  const tusk = path.resolve(values.cli ?? path.join(ownBuild, 'tusk.js'));
  const programs = folders.length > 0 ? folders : [path.join(import.meta.dirname, 'programs')];
  console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.version}`);
  const usual = folders.length > 0 ? ['php'] : Object.keys(ROWS);
  for (const name of named.length > 0 ? named : usual) {
    const [measure, title] = ROWS[name];
    const work = path.join(temporary, name);
    fs.mkdirSync(work, { recursive: true });
    console.log(`\n${name}: ${title}`);
    try {
      await measure({ tusk, work, rounds, folders: programs });
    } catch (error) {
      console.error(`  ${error.message}`);
      process.exitCode = 1;
    }
  }
} finally {
  fs.rmSync(temporary, { recursive: true });
  if (!values.cli) fs.rmSync(ownBuild, { recursive: true, force: true });
}
