// `node warm-up.js FOLDER` compiles a sample with the bundle in FOLDER, and saves the code that V8 made on the way.
import { createRequire } from 'node:module';
import path from 'node:path';

const SAMPLE = `
export class Basket {
  private items: { name: string; price: number }[] = [];
  constructor(readonly owner: string, private discount = 0) {}

  /** Adds an item. */
  add(name: string, price: number): this {
    if (price < 0 || !name.trim()) throw new Error(\`Bad item \${name}\`);
    this.items.push({ name, price });
    return this;
  }

  total(): number {
    let sum = 0;
    for (const { price } of this.items) sum += price;
    return Math.round(sum * (1 - this.discount / 100));
  }
}

function describe(values: number[]): string {
  for (let i = 0; i < values.length; i++) values[i] = values[i] % 7;
  return 'Values: ' + values.map((value) => (value > 2 ? value : 0)).join(', ');
}

console.log(describe([new Basket('a').add('b', 3).total(), strlen('c')]));
`;

const { evaluate } = createRequire(import.meta.url)(path.join(process.argv[2], 'load.js'));
const { entries, saveCache } = evaluate();
const silent = { write() {} };
const terminal = { stdin: [Buffer.from(SAMPLE)], stdout: silent, stderr: silent };
await entries.main().main(['-', '--no-config', '--keep-going'], { name: 'tusk', defaults: {} }, terminal);
saveCache();
