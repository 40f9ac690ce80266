// Judges any text as input: it must give PHP that compiles, or a located diagnostic.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { attempt } from './attempt.js';
import { mutate } from './mutate.js';
import { complaintIn, runBatch } from './php-batch.js';
import { Random } from './random.js';

const BATCH = 50;
const FIXTURES = fileURLToPath(new URL('../../__fixtures__', import.meta.url));

/** The `input.ts` of each fixture and every `.ts` file in `folders`, with the presets of an `options.json` beside it. */
export function readSeeds(folders = []) {
  const filesIn = (folder, pattern) =>
    fs
      .readdirSync(folder, { recursive: true })
      .filter((file) => pattern.test(file) && !file.includes('node_modules'))
      .toSorted()
      .map((file) => path.resolve(folder, file));
  const fixtures = fs.existsSync(FIXTURES) ? filesIn(FIXTURES, /(^|[\\/])input\.ts$/) : [];
  return [...fixtures, ...folders.flatMap((folder) => filesIn(folder, /(?<!\.d)\.ts$/))].map((file) => {
    const optionsFile = path.join(path.dirname(file), 'options.json');
    const { presets } = fs.existsSync(optionsFile) ? JSON.parse(fs.readFileSync(optionsFile, 'utf8')) : {};
    // Under its own name, a mutant still finds the files that it imports.
    return { source: fs.readFileSync(file, 'utf8'), options: { filename: file, ...(presets && { presets }) } };
  });
}

/** A verdict for each `{ source, options }`: `compiled`, `diagnosed`, `crash`, or `invalid` if PHP objects to the code. */
export function judgeInputs(cases, { transform, runFile }) {
  const verdicts = cases.map(({ source, options }) => {
    const { fault, code } = attempt(transform, source, { ...options, runtime: 'external' });
    return fault ?? { kind: code === undefined ? 'diagnosed' : 'compiled', code };
  });
  const compiled = verdicts.filter(({ kind }) => kind === 'compiled');
  const outputs = runBatch(
    compiled.map(({ code }) => code),
    { runFile, compileOnly: true },
  );
  compiled.forEach((verdict, index) => {
    const output = outputs[index];
    if (output === '') return;
    // `php -l` passes a file that only draws a warning or a deprecation.
    const fatal = /^(Fatal|Parse) error: .*/m.exec(output)?.[0];
    const cause = complaintIn(fatal ?? output) ?? 'It prints text as it compiles';
    const isNotice = !fatal && complaintIn(output);
    Object.assign(verdict, { kind: isNotice ? 'notice' : 'invalid', cause, detail: `${output}\n${verdict.code}` });
  });
  return verdicts;
}

/** Yields batches of judged mutants. Each is judged twice, with and without `keepGoing`. */
export function* judgedMutants({ seeds, seed, count, ...tools }) {
  const donors = seeds.map(({ source }) => source);
  for (let first = 0; first < count; first += BATCH) {
    const cases = Array.from({ length: Math.min(BATCH, count - first) }, (_, offset) => {
      const random = new Random(seed, first + offset);
      const { source: original, options } = random.pick(seeds);
      const source = mutate(original, donors, random);
      const name = `${seed}-${first + offset}`;
      return [
        { name, source, options },
        { name: `${name}-keep-going`, source, options: { ...options, keepGoing: true } },
      ];
    }).flat();
    yield judgeInputs(cases, tools).map((verdict, index) => ({ ...cases[index], ...verdict }));
  }
}
