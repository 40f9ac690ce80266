import { compare } from './compare.js';
import { generateProgram } from './generator/program.js';
import { Random } from './random.js';

const BATCH = 50;

/** Yields batches of judged programs, until `count` of them were fair tests. The others are yielded as `unfit`. */
export function* judgedPrograms({ seed, count, ...tools }) {
  for (let index = 0, fit = 0; fit < count;) {
    if (index > 2 * count + BATCH) throw new Error('Most generated programs are ill-typed or fail on Node');
    const cases = Array.from({ length: Math.min(BATCH, count - fit) }, () => ({
      name: `${seed}-${index}`,
      source: generateProgram(new Random(seed, index++)),
    }));
    const judged = compare(cases, tools).map((verdict, at) => ({ ...cases[at], ...verdict }));
    fit += judged.filter(({ kind }) => kind !== 'unfit').length;
    yield judged;
  }
}
