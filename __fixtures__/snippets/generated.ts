//// seed-11-1113
let v2 = [1];
const v3: number[][] = [];
v2.unshift(v3.push(v2));
console.log(v3);

//// seed-11-193
let v1 = 1e21 + 0;
let v4: string = "a";
var v6 = "";
const v7: number = v1;
function f10(): boolean {
  v4.substring(v7);
  return !v6;
}
console.log(v7 & v7);

//// seed-11-230
var v1: number = -1;
let v9 = v1 % v1;
console.log(v9);
[][v9];

//// seed-11-515
var v1: number = -2;
const v7: Set<number> = (v1++, (() => new Set<number>())());
let v9: number = v1;
const v11: number = [][v9];
switch (v9++) {
  default:
    console.log((v9 *= ((xs: number[]): number => v1)([])));
}

//// seed-11-556
function trace(value: number): number {
  console.log(value);
  return value;
}
const v1: number = 1e19;
function main(): void {
  let v5 = "";
  let v6 = Math.ceil(v1);
  const v7 = { n: v6 };
  v5.substring(v7.n) ? 0 : trace(v6);
}
main();

//// seed-11-61
function trace(value: number): number {
  console.log(value);
  return value;
}
let v1 = Math.max(4294967296);
function main(): void {
  let v9: string | undefined = "".at(v1);
  const v12: number = v1;
  function f15(): boolean {
    [v1, v1] = [v12, 1];
    switch ((v1 ^= v12)) {
      case 1:
      case trace(0):
    }
    return true;
  }
  const v17 = f15();
}
main();
console.log(v1);

//// seed-11-700
const v1: number = 1;
var v8 = -7 % v1;
function f11(): number {
  return v8;
}
const v17 = f11();
let v19: string | undefined = ""?.slice(v17);
console.log(v8);

//// seed-11-822
const v1: number = 9007199254740991 * 1e15;
class Box {
  take(other: number[]): number[] {
    const v2: number = other[v1];
    return [];
  }
}
function main(): void {
  console.log(v1);
}
main();

//// seed-11-921
const v1: number = 4294967295;
let v5 = v1 * v1;
let v6 = "";
function f8(): string {
  var v9 = v5;
  return v6.substring(v9);
}
console.log("done");

//// seed-1-210
function main(): void {
  var v3 = structuredClone({ list: [] });
  v3.list.shift();
}
main();
console.log("done");

//// seed-1-214
let v4: number[] = [];
const v6: number[] = [];
v4.splice(v6[-1]);
console.log("done");

//// seed-1-233
function trace(value: number): number {
  console.log(value);
  return value;
}
const v1: number = 1;
class Box {
  constructor(
    public count: number,
    public data: number[],
  ) {}
  set size(value: number) {}
}
let v6: number[] = [];
let v8: Box = new Box(v1, v6);
var v9 = 0;
trace(v9 + v8.size);

//// seed-1-32
[1][0] = 4;
console.log("done");

//// seed-1-499
let v7 = { n: -1 };
v7.n %= 1;
console.log(v7);

//// seed-2-0
let v8 = "a";
let v10: string = v8;
{
  let v10: number = 1;
}
console.log(v10);

//// seed-2-104
var v2: number[] = [];
const v5: number = v2[-2];
console.log("done");

//// seed-2-205
let v1: number = Math.max(...[]);
function main(): void {
  const v7: Map<string, number[]> = new Map<string, number[]>();
  let v8 = v1;
  function f11(p12: Map<string, number[]>, p13: number | undefined): number {
    return v8;
  }
  const v15 = f11(v7, 0);
  v8 = 0;
}
main();
console.log("done");

//// seed-2-228
var v1: number = 1;
const v2: number[] = [];
let v6: number = v2[2.5] + v1;
const v10: number[] = v2.splice(1, 0, v6);
console.log(v2);

//// seed-2-229
interface Item {
  list: number[];
}
let v1: number = "".indexOf("abc");
const v2: number[] = [];
const v3: Item = { list: v2 };
let v5: number[] = (v1++, []);
var v7: number = v1;
for (const v24 of (function* () {
  yield 0;
  v3.list.push(v7);
})())
  v7 /= -1;
console.log(v2);

//// seed-2-26
let v1 = 0;
const v4: string = [1].fill(v1).join((v1++, "b"));
console.log(v4);

//// seed-2-3
const v7: number[] = { held: [] }.held.sort();
const f12 = (): boolean => {
  v7.shift();
  return false;
};
console.log("done");

//// seed-2-6
let v1: number = 9007199254740991;
function main(): void {
  const v6: number = 10;
  v1 += v6;
  console.log(v1);
}
main();

//// seed-2-75
let v1: number = 32;
class Box {
  constructor(
    public count: number,
    public data: number[],
  ) {}
  get size(): number {
    return this.count;
  }
}
class Crate extends Box {}
let v9 = new Crate(255, []);
let v10 = v1 << v9.size;
const v11: string = "a".substring(v9.data[1]);
function f13(p14: number[]): number[] {
  return v9.data;
}
console.log(f13(v9.data.splice(1, v10, v10)));

//// seed-21-1517
let v3 = { n: 5 };
const v7: number = 0;
let v9: number[] = [2, 255];
let v16: number = v3.n;
const v19 = v9;
let v22 = 0;
while (v22++ < 3) for (const v24 of v19) v16 *= v16;
let v25: string = "".slice(v7, v16);
console.log(v25);

//// seed-21-1978
let v10: number[] = [1];
const v11 = { list: v10 };
v11.list[0] += v10.unshift(4);
console.log(v10);

//// seed-21-412
let v1 = Math.trunc(-0);
function main(): void {
  console.log(v1);
}
main();

//// seed-21-468
let v7 = 0;
v7 -= v7;
v7 /= v7 ||= -1;
console.log(v7);

//// seed-21-492
let v1 = 2.5;
function main(): void {
  var v6: number = v1;
  let v14 = "".substring(v6);
  v1 += 2147483647;
  v1 >>= 10;
  console.log(v1);
}
main();

//// seed-21-845
class Cell<T> {
  constructor(public value: T) {}
}
function trace(value: number): number {
  return value;
}
let v1: number = 9007199254740991;
let v2 = [1];
var v3: Cell<number[]> = new Cell<number[]>(v2);
let v4: number = v1;
const v6: number[] = v3.value;
let v7 = 0;
do v4++;
while (++v7 < 3);
for (let v10 = 0; 0; v10 += 0.5) v6.unshift(v10);
for (let v13 = 0; 0; 0) v1 %= v2.pop() ?? v13;
console.log(v4);

//// seed-21-207
const v1: number = -7;
function main(): void {
  let v4: number = Math.max(v1 % v1);
  console.log(v4);
}
main();

//// seed-41-203
var v1 = 2147483647;
v1++;
v1 >>= 1;
const v28: number = v1;
console.log(v28);

//// seed-41-887
let v1 = 2147483647;
function main(): void {
  let v4: number | null = v1++;
  const v8: number = v1;
  var v9 = v8 | 0;
  console.log(v9);
}
main();

//// seed-41-883
function main(): void {
  var v3 = 0;
  const v11 = {
    get n(): number {
      return 0;
    },
    set n(x: number) {
      v3++;
    },
  };
  v3 += v11.n++;
  console.log(v3);
}
main();


//// seed-51-4810
function append<T>(list: T[], value: T): T[] {
  list.push(value);
  return list;
}
const v1: number = 2;
let v4 = [1];
let v5 = v1;
function f8(p9: number, p10: number): number {
  v4.pop();
  return 0;
}
let v18 = append<number>(v4, v5).map(() => f8(4, v5));
console.log(v18);

//// seed-51-686
const v1: number = [-2].reduce((x) => x);
let v7: number = 1;
const f14 = (): number => {
  return (v1 % v1) % v7;
};
const v20 = f14();
console.log(v20);

//// position-grows-fast
let n = 1;
for (let i = 0; i < 3; i++) n *= 123457;
console.log('ab'.substring(0, n), n & -2);
//// spread-is-copied-before-later-parts
class Stock {
  apples?: number = 1;
}
const stock = new Stock();
function sell(): number {
  delete stock.apples;
  return 2;
}
console.log({ ...stock, sold: sell() });
let reads = 0;
const counting = {
  get next() {
    return ++reads;
  },
};
console.log({ ...counting, reads });

//// temporary-outlives-later-arguments
const shelf: any = JSON.parse('{"counts":[]}');
const tally = (): any => ({
  n: 4,
  set counts(given: number[]) {
    given.reverse();
  },
});
shelf.counts.push(tally().n++);
console.log(shelf);

//// length-of-what-became-a-number
let label: number | string = 1;
const renumber = () => (label = 7);
label = 'a';
renumber();
console.log(label.length);

//// receiver-emptied-by-a-conversion-in-an-argument
const queued = [1, 2];
const draining = {
  toString(): string {
    queued.length = 0;
    return 'abc';
  },
};
console.log(queued.concat(`${draining}`.length));
