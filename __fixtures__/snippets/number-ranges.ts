//// parsed-factors
const volume = (sides: string) => sides.split('x').reduce((product, side) => product * Number(side), 1);
const big = volume('300007x400009x500029');
console.log(`${volume('2x3x4')} ${big} ${big + 1 === big} ${big - volume('300007x400009x500028')} ${big % 1000}`);

//// wide-product-that-is-only-shown
const show = (a: number, b: number) => [`${a * b}`, (a * b) % 97, (a * b) | 0, (a * b) / 2, JSON.stringify([a * b])];
console.log(show(parseInt('94906267'), parseInt('94906269')).join(' '), show(parseInt('6'), 7).join(' '));

//// wide-products-as-keys
const side = parseInt('94906267');
const areas = [side * side, (side - 1) * (side + 1)];
console.log(areas[0] === areas[1], areas[0] > areas[1], new Set(areas).size, areas.indexOf(areas[1]));

//// wide-product-through-any
const box: any = JSON.parse('{}');
box.area = parseInt('94906267') * parseInt('94906267');
console.log(box.area - 2, box.area === box.area - 1);

//// sums-at-the-edge
const edge = Number('9007199254740991');
const limit = Number('9007199254740992');
console.log(edge + 2 - edge, edge + 1 === edge + 2, limit + 1 === limit, limit + 1 - limit, -limit - 1 < -limit);

//// counter-that-starts-large
let id = Number.MAX_SAFE_INTEGER - 2;
const ids: number[] = [];
while (ids.length < 6) ids.push(id++);
console.log(ids.join(), ids[4] === ids[5]);

//// feedback-is-no-running-sum
let [previous, current, doubled, digits] = [0, 1, 3, 0];
for (let step = 0; step < 85; step++) {
  [previous, current] = [current, previous + current];
  doubled += doubled + 1;
  digits = digits * 10 + (step % 7);
}
console.log(`${current} ${current % 1000} ${doubled % 1000} ${digits % 1000}`);

//// sum-of-large-terms
let cubes = 0;
for (let n = 200001; n < 200040; n++) cubes += n * n * n;
console.log(`${cubes} ${cubes % 1000}`);

//// bits-of-parsed-numbers
for (const text of ['5', '-5.9', '3000000000', '9007199254740993', '1e30', 'x']) {
  const n = Number(text);
  console.log(n << 3, n >> 1, n >>> 0, ~n, n & 0xff, n | 0, n ^ 1, 1 << n);
}

//// bits-of-a-counter
let position = 2147483640;
for (let step = 0; step < 3; step++) console.log((position += 5) >> 1, position << 1, position | 0);

//// shrinking-to-zero
let weight = 1;
let squared = 0.5;
for (let step = 0; step < 400; step++) {
  weight *= 0.1;
  squared *= squared;
}
console.log(`${7 / weight} ${7 / squared} ${7 % weight} ${weight ? 'some' : 'none'}`);

//// growing-to-infinity
let power = 2;
for (let step = 0; step < 12; step++) power *= power;
console.log(`${1 / (1 / power)} ${Math.floor(power)} ${Math.max(power - power, 0)} ${power - power ? 'truthy' : 'falsy'}`);

//// sign-of-zero-through-sums
function sides(zero: number, minus: number): string {
  const zeros = [zero * minus, zero * minus - zero, zero * minus + zero, (2 * minus) % 2, Math.ceil(minus / 3), -zero];
  return zeros.map((each) => (1 / each < 0 ? '-' : '+')).join('');
}
console.log(sides(0, -1), sides(Number('0'), Number('-1')), Math.atan2(Number('0') * -1, -1) < 0, (0 * -3) ** -1);

//// sign-in-a-float-array
const nought = Number('0');
const floats = new Float64Array([nought * -1, 1, 1]);
floats[1] = nought * -2;
floats.fill(nought * -3, 2);
const view = new DataView(new ArrayBuffer(8));
view.setFloat32(0, nought * -4);
console.log(Array.from(floats, (zero) => 1 / zero).join(), view.getUint8(0));

//// typed-elements
const words = new Uint32Array([4294967295, 4000000001]);
const bytes = new Uint8ClampedArray([1.5, 300]);
const key = ['length', 0][words[0] & 0] as any;
let added = 0;
for (const word of words) added += word;
console.log(`${words[0] * words[1] - 1} ${words[0] >> 4} ${words[1] >>> 4} ${words[2] | 1} ${words[2] + 1} ${added}`);
console.log(`${bytes[0]} ${(bytes[1] << 24) >> 24} ${bytes[0.5]} ${bytes[key]} ${bytes[0] === 2}`);

//// sign-of-an-extreme
const low = Number('-0');
if (!isNaN(low)) console.log(`${1 / Math.max(low, 0)} ${1 / Math.min(0, low)}`);

//// sign-of-a-parsed-zero
const parsed = JSON.parse('[-0, 0]') as number[];
console.log(parsed.map((zero) => `${1 / zero} ${Object.is(zero * 5, -0)} ${Object.is(-zero, -0)}`).join());

//// tests-that-nan-fails
function clamp(n: number): number {
  if (n < 0) return 0;
  if (n > 10) return 10;
  return Math.floor(n);
}
function atLeast(i: number, least: number): string {
  return i < least ? 'below' : `${12 % i} ${12 / i}`;
}
console.log(clamp(Number('x')), clamp(3.5), clamp(Number('x')) | 0, atLeast(0, 1), atLeast(0, NaN));

//// stored-item-that-is-missing
const prices = [3, 4];
const picked = { price: prices[Number('2')], all: [0, 5].map((index) => prices[index]) };
let sum = 0;
for (const price of picked.all) sum += price;
picked.all[1]++;
console.log(picked.price * 2, picked.price < 1, picked.price % 2, -picked.price, sum, sum % 7, picked.all.join());

//// missing-constant
function uses(list: number[], index: number): string {
  const calculated = list[index];
  const shown = list[index];
  const joined = list[index];
  return `${calculated % 2} ${calculated + 1} ${calculated >= 0} ${shown * 2} ${shown} ${joined + '!'}`;
}
console.log(uses([3], 0), uses([3], 1));

//// conversion-that-changes-the-other-operand
let base = 10;
const sly: any = { valueOf: () => (base += 5) };
console.log(base - sly, sly - base, base < sly, sly * 2, base);

//// extremes-of-a-spread
const none: number[] = [];
const some = [3, 9, 4];
console.log(`${Math.max(0, ...none)} ${Math.max(...none)} ${Math.min(7, ...some)} ${Math.min(...none) | 0}`);
