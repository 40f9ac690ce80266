//// runs-until-first-await
async function f() { console.log(1); await 0; console.log(3); } f().then(() => console.log(4)); console.log(2);

//// interleaving
const l: string[] = []; async function f(n: string) { for (let i = 0; i < 2; i++) { l.push(n + i); await null; } } Promise.all([f("a"), f("b")]).then(() => console.log(l));

//// return-promise-ticks
(async () => Promise.resolve())().then(() => console.log("async")); Promise.resolve().then(() => console.log(1)).then(() => console.log(2)).then(() => console.log(3)).then(() => console.log(4));

//// try-catch-finally
async function t() { const l = []; try { await Promise.reject("r"); } catch (e) { l.push(e, await 1); return l; } finally { l.push(await "f"); } } t().then(console.log);

//// return-versus-return-await
async function t(w: boolean) { try { return w ? await Promise.reject("x") : Promise.reject("x"); } catch { return "caught"; } } t(true).then(console.log); t(false).catch(e => console.log("escaped", e));

//// await-in-expressions
async function t() { let n = 1; n += await (n = 10, 2); const { a = await 5 } = {} as any; return [n, a, `${await "s"}`, (await 0) || (await 7), { [await "k"]: await [1] }, -(await 2)]; } t().then(v => console.log(v));

//// deferred-resolution
let go!: (n: number) => void; const p = new Promise<number>(r => go = r); p.then(v => console.log("a", v)); p.then(v => console.log("b", v)); go(1); go(2); console.log("sync");

//// executor-throws
new Promise(() => { throw "e"; }).catch(console.log); new Promise((r, j) => { r(1); j(2); throw 3; }).then(console.log);

//// then-pass-through
Promise.resolve(1).then().then(null, () => 0).catch(() => 0).then(v => { throw v + 1; }).then(() => "no").then(undefined, e => e * 2).then(console.log);

//// finally-semantics
Promise.resolve(1).finally(() => 2).then(console.log); Promise.reject(3).finally(() => {}).catch(console.log); Promise.resolve().finally(() => { throw 4; }).catch(console.log);

//// thenable
async function t() { return await { then(r: (n: number) => void) { console.log("then"); r(5); } }; } t().then(console.log); console.log("sync");

//// all
Promise.all([1, Promise.resolve("a"), (async () => { await 0; return [2]; })()]).then(console.log); Promise.all([]).then(console.log); Promise.all(new Set([Promise.reject("x"), Promise.reject("y")])).catch(console.log);

//// all-settled
Promise.allSettled([Promise.resolve(1), Promise.reject("no"), 3]).then(r => console.log(JSON.stringify(r)));

//// race-and-any
Promise.race([new Promise(() => {}), Promise.resolve(1), 2]).then(console.log); Promise.any([Promise.reject(1), 3]).then(console.log); Promise.any([Promise.reject("a")]).catch(e => console.log(e.name, e.errors));

//// async-methods
class A { n = 1; async m() { return this.n; } static async s() { return this.name; } } class B extends A { f = async () => (await this.m()) + 1; async m() { await 0; return (await super.m()) * 10; } } new B().f().then(console.log); B.s().then(console.log);

//// promise-identity
const p = Promise.resolve(1); console.log(Promise.resolve(p) === p, p.then() === p, p instanceof Promise, (async () => {})() instanceof Promise, typeof p.then, `${p}`);

//// async-generator
async function* g() { try { yield 1; yield Promise.resolve(2); yield* [3, 4]; } finally { console.log("fin"); } } (async () => { for await (const v of g()) { console.log(v); if (v === 3) break; } })();

//// for-await-kinds
async function t() { const r = []; for await (const v of [Promise.resolve(1), 2]) r.push(v); let n = 0; for await (const v of { [Symbol.asyncIterator]: () => ({ next: async () => ({ done: n > 1, value: n++ }) }) }) r.push(v); return r; } t().then(console.log);

//// async-callbacks-share-array
const l: number[] = []; [1, 2].forEach(async n => { l.push(n); await 0; l.push(-n); }); console.log(l); Promise.resolve().then(() => console.log(l));

//// await-in-loop-headers
async function t() { let s = ""; for (let i = await 0; i < await 3; i += await 1) switch (await i) { case await 1: continue; default: s += i; } return s; } t().then(console.log);
