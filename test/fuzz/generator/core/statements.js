// Templates of statements. holes.js explains the holes. After ` ==> ` come the variables that one declares.
// Every loop ends: the body cannot assign a counter (`!`), and a loop over what the body can lengthen counts its turns.
import { counted, each } from '../rows.js';

export const SIMPLE = [
  each('num num str bool nums nums grid item box table', (type) => `@${type} = #${type};`),
  each('+= -= *= /= %= |=', (operator) => `@num ${operator} #num;`),
  ['@num++;', '@num--;', '@str += #str;', '@optNum = #optNum;', '@optNum = undefined;', '@optStr ??= #str;'],
  ['@nullNum = #nullNum;', '@mixed = #mixed;', '@optItem = #optItem;', '@thunk = #thunk;', '@nums = &nums;'],
  ['&nums.push(#num);', '&nums.push(#num);', '&nums.push(~num);', '#nums.push(#num);', '&nums.push(...#nums);'],
  ['&nums.pop();', '&nums.shift();', '&nums.unshift(#num);', '&nums.reverse();', '&nums.sort();', '&nums[0] = #num;'],
  ['&nums.splice(#num, 1);', '&nums.length = 0;', '&nums.fill(#num, 1);', '#nums[0] = #num;', '&nums[0] += #num;'],
  'const $1 = &nums; $1[$1.length] = ~num; ==> $1:nums!',
  'const $1 = &nums; if ($1.length > 1) [$1[0], $1[1]] = [$1[1], $1[0]]; ==> $1:nums!',
  'const $1 = #grid; if ($1.length > 0) $1[0].push(#num); ==> $1:grid!',
  'const $1 = &grid; if ($1.length > 1) $1[1][0] = ~num; ==> $1:grid!',
  ['&strs.push(#str);', '&grid.push(#nums);', '&grid.push(&nums);', '&grid[0] = #nums;', '&grid[0]?.push(#num);'],
  ['&items.push(#item);', '&items[0]?.list.push(#num);', '&item.opt = #num;', 'delete &item.opt;'],
  ['&pair[1].push(#num);', '&pair[1] = #nums;', '&pair[0]++;', '&box.step(#num);', '&box.take(#nums);'],
  ['&table.set(#str, #nums);', '&table.set("a", &nums);', '&table.get("a")?.push(#num);', '&set.add(#num);'],
  ['&dict[#str] = #num;', 'delete &dict[#str];', '&thunks.push(#thunk);', '&thunks.push(() => &num<>);'],
  ['&thunk();', '&sink(&nums);', '&source().push(#num);', '&cell.get().push(#num);', '#call;', '#call;', '#call;'],
  ['[@num, @num] = [#num, #num];', '[@nums, @nums] = [&nums, &nums];', '({ n: @num, list: @nums } = #item);'],
  ['#bool && (@num = #num);', '#bool || &nums.push(#num);', '#bool ? @num++ : trace(#num);'],
  'const [$1 = #num, ...$2] = #nums; ==> $1:num!,$2:nums!',
  'const [, $1 = #nums] = #grid; ==> $1:nums!',
  'let [$1, $2] = #pair; ==> $1:num,$2:nums',
  'let { n: $1, list: $2, opt: $3 = #num } = #item; ==> $1:num,$2:nums,$3:num',
  'const { list: [$1 = #num], ...$2 } = #item; console.log($2); ==> $1:num!',
  'const { data: $1, size: $2 } = #box; ==> $1:nums!,$2:num!',
  each('nums nums grid item box table', (type) => `let $1 = &${type}; ==> $1:${type}`),
  'const $1 = { n: #num, list: #nums, add(x: number) { this.list.push(x); return this.n++; } }; $1.add(#num); ==> $1.n:num,$1.list:nums',
  'const $1 = { get n(): number { return #num<>; }, set n(x: number) #body<x:num>:void }; ==> $1.n:num',
  'class $1 { list = #nums<>; static n = #num<>; run(): number #body<this.list:nums>:num } const $2 = new $1(); $2.run(); ==> $1.n:num,$2.list:nums',
  'const $1 = $2(); function $2(): number #body<>:num ==> $1:num!',
  'let $1: number | undefined; if (#bool) $1 = #num; ==> $1:optNum',
];

export const COMPOUND = [
  ['if (#bool) { #block }', 'if (#bool) { #block } else { #block }', '{ #block }'],
  each('num str optNum optStr', (type) => `if (&${type}) { #block } else if (#bool) { #block }`),
  ['{ let $S: number = ~num; #block<$S:num> }', '{ let $S: number[] = ~nums; #block<$S:nums> }'],
  'for (let $S = 0; $S < 2; $S++) { #loop<$S:num!> }',
  'const $1 = #optNum; if ($1 !== undefined) { #block<$1:num!> }',
  'const $1 = #optItem; if ($1) { #block<$1:item!> }',
  'const $1 = #mixed; if (typeof $1 === "number") { #block<$1:num!> } else { #block<$1:str!> }',
  'for (let $1 = 0; $1 < 3; $1++) { #loop<$1:num!> }',
  'for (let $1 = 0; $1 < 3; $1++) { &thunks.push(() => $1 + &num<>); #loop<$1:num!> }',
  'for (let $1 = 0, $2 = #num; $1 < 2; $1++, $2 += 2) { #loop<$1:num!,$2:num> }',
  'for (let $1 = 0, $2 = ~num; $1 < 2; $1++) { &thunks.push(() => $2++); #loop<$1:num!,$2:num> }',
  'for (let $1 = 2; $1 >= 0 && #bool; $1 -= 1) { #loop<$1:num!> }',
  'for (let $1 = 0; $1 < 1; $1 += 0.5) { #loop<$1:num!> }',
  'for (var $1 = 0; $1 < 2; $1++) { #loop<$1:num!> } ==> $1:num!',
  'const $2 = &nums; for (let $1 = 0; $1 < $2.length && $1 < 4; $1++) { const $3 = $2[$1]; #loop<$1:num!,$3:num!> }',
  '$L: for (let $1 = 0; $1 < 2; $1++) { #loop<$1:num!> }',
  '$L: for (let $1 = 0; $1 < 2; $1++) { for (const $2 of [~num, ~num]) { #loop<$1:num!,$2:num!> } #block }',
  'let $1 = 0; while ($1++ < 3 && #bool) { #loop<$1:num!> }',
  'let $1 = 0; $L: do { #loop<$1:num!> } while (++$1 < 3 && #bool);',
  counted('for (const $1 of &nums)', '$1:num!'),
  counted('$L: for (let $1 of #nums)', '$1:num'),
  counted('for (const [$1, $2] of &nums.entries())', '$1:num!,$2:num!'),
  counted('for (const $1 of #grid)', '$1:nums!'),
  counted('for (const $1 of #items)', '$1:item!'),
  counted('for (const { n: $1, list: $2 } of #items)', '$1:num!,$2:nums!'),
  counted('for (const $1 of #str)', '$1:str!'),
  counted('for (const [$1, $2] of #table)', '$1:str!,$2:nums!'),
  counted('for (const $1 of #set)', '$1:num!'),
  counted('for (const $1 in #dict)', '$1:str!'),
  counted('for (const $1 of (function* () { yield #num<>; yield* [#num<>, #num<>]; })())', '$1:num!'),
  '#nums.forEach(($1, $2) => #body<$1:num,$2:num>:void);',
  '&nums.forEach(($1) => #body<$1:num>:void);',
  '#grid.forEach(($1) => #body<$1:nums>:void);',
  '$B: { #block if (#bool) break $B; #block }',
  'switch (#num as number) { case 0: { #case } case 1: { #case } break; case &num: { #case } break; default: { #case } }',
  'switch (#num % 3) { case 1: case 2: { #case } break; default: { #case } case trace(0): { #case } }',
  'switch (#str as string) { case "1": { #case } break; case "01": case "a": { #case } case "": { #case } }',
  'switch (#mixed) { case 1: { #case } break; case "1": { #case } break; default: { #case } }',
  'try { #try } catch ($1) { console.log("caught", reason($1)); #block }',
  'try { #try } catch { #block } finally { #block }',
  'try { #try } catch ($1) { if ($1 instanceof Failure) console.log($1.status); else console.log(typeof $1); }',
  'try { #block } finally { #block }',
];

export const THROWS = ['throw new Error(#str);', 'throw new Failure(#num);', 'throw #str;', 'throw #num;'];

export const CLASSES = `class Box {
name: string = ~str;
private steps = 0;
static made = 0;
constructor(public count: number, public data: number[]) { Box.made++; }
get size(): number { return this.count + this.steps; }
set size(value: number) { this.steps = value; }
step(by: number): number #body<by:num,this.count:num,this.steps:num,this.data:nums,Box.made:num>:num
take(other: number[]): number[] #body<other:nums,this.data:nums,this.name:str>:nums
chain(by: number): this { this.count += by; return this; }
}
class Crate extends Box {
#spare: number[] = ~nums;
override step(by: number): number { return super.step(#num<by:num,this.size:num>) + #num<by:num,this.#spare:nums>; }
override take(other: number[]): number[] #body<other:nums,this.#spare:nums,this.data:nums>:nums
}`;
