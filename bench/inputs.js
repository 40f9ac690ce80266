// The sources that the compiler is timed on.

export const TEN_LINES = `function total(prices: number[], rate: number): number {
  let sum = 0;
  for (let i = 0; i < prices.length; i++) {
    sum += prices[i];
  }
  return sum * (1 + rate);
}
const prices = [3, 4.5, 12];
const label = 'Total: ' + total(prices, 0.2);
console.log(label);
`;

export const UNIT_LINES = 50;

/** Fifty lines with names of their own, which call the unit `uses`, if one is given. */
export function unit(n, uses) {
  return `export interface Line${n} {
  sku: string;
  price: number;
  quantity: number;
}

export class Cart${n} {
  private lines: Line${n}[] = [];
  private readonly seen = new Map<string, number>();

  constructor(readonly owner: string, private discount = ${n % 20}) {}

  /** Adds a line. */
  add(line: Line${n}): this {
    if (line.quantity <= 0) throw new RangeError(\`Bad quantity for \${line.sku}\`);
    this.lines.push(line);
    this.seen.set(line.sku, (this.seen.get(line.sku) ?? 0) + 1);
    return this;
  }

  total(): number {
    let sum = 0;
    for (const { price, quantity } of this.lines) sum += price * quantity;
    return Math.round(sum * (1 - this.discount / 100));
  }

  skus(): string[] {
    return this.lines.filter((line) => line.price > ${n % 7}).map((line) => line.sku.toUpperCase());
  }
}

function spread${n}(values: number[]): number {
  let low = Infinity;
  let high = 0;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < low) low = values[i];
    if (values[i] > high) high = values[i];
  }
  return high - low;
}

export function report${n}(owner: string): string {
  const cart = new Cart${n}(owner);
  cart.add({ sku: 'a${n}', price: ${n}.5, quantity: 2 }).add({ sku: 'b', price: 3, quantity: 1 });
  const range = spread${n}([cart.total(), ${n}, owner.length]);
  const rest = ${uses === undefined ? "''" : `report${uses}(owner.slice(1))`};
  return \`\${cart.skus().join(', ')}: \${range} \${rest}\`;
}

console.log(report${n}('someone'));
`;
}

/** A program of that many lines, as texts by file name. Its units call each other as a tree. */
export function program(lines, isOneFile) {
  const units = Array.from({ length: lines / UNIT_LINES }, (_, n) => {
    const uses = n > 0 ? n >> 1 : undefined;
    const heading = isOneFile || n === 0 ? '' : `import { report${uses} } from './unit${uses}';\n`;
    return [`unit${n}.ts`, heading + unit(n, uses)];
  });
  return isOneFile ? { 'all.ts': units.map(([, text]) => text).join('') } : Object.fromEntries(units);
}

const record = (n) => ({ id: n, name: `item ${n}`, price: n / 4, tags: ['a', `t${n % 50}`], active: n % 3 === 0 });
const bare = (value) =>
  JSON.stringify(value)
    .replace(/"(\w+)":/g, ' $1: ')
    .replaceAll('"', "'");

/** By file name: the text before the items, an item, and the text after them. */
const SHAPES = {
  'objects.ts': ['export const data = [\n', (n) => `  ${bare(record(n))},\n`, '];\n'],
  'numbers.ts': ['export const data = [\n', (n) => `${(n * 7919) % 100_003},${n % 16 === 15 ? '\n' : ' '}`, '];\n'],
  'rows.ts': ['export const data = [\n', (n) => `  [${n}, 'name ${n}', ${n / 8}],\n`, '];\n'],
  'table.ts': ['export const data: Record<string, string> = {\n', (n) => `  key${n}: 'text ${n}',\n`, '};\n'],
  'objects.json': ['[\n', (n) => `${JSON.stringify(record(n))},\n`, 'null]\n'],
  'table.json': ['{\n', (n) => `"key${n}": ${JSON.stringify({ x: n, in: { y: [n, -1] } })},\n`, '"end": {}}\n'],
};

export const DATA_FILES = Object.keys(SHAPES);

export function dataFile(name, bytes) {
  const [before, item, after] = SHAPES[name];
  let text = before;
  for (let n = 0; text.length < bytes; n++) text += item(n);
  return text + after;
}

export function userOf(name) {
  return `import ${name.endsWith('.json') ? 'data' : '{ data }'} from './${name}';\nconsole.log(Object.keys(data).length);\n`;
}
