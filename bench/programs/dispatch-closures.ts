// One expression tree, evaluated by virtual calls and then compiled to closures.

type Env = Record<string, number>;
type Code = (env: Env) => number;

abstract class Expr {
  abstract evaluate(env: Env): number;
  abstract compile(): Code;
}
class Constant extends Expr {
  constructor(private readonly value: number) {
    super();
  }
  evaluate(): number {
    return this.value;
  }
  compile(): Code {
    const value = this.value;
    return () => value;
  }
}
class Variable extends Expr {
  constructor(private readonly name: string) {
    super();
  }
  evaluate(env: Env): number {
    return env[this.name];
  }
  compile(): Code {
    const name = this.name;
    return (env) => env[name];
  }
}
abstract class Binary extends Expr {
  constructor(
    protected readonly left: Expr,
    protected readonly right: Expr,
  ) {
    super();
  }
}
class Sum extends Binary {
  evaluate(env: Env): number {
    return this.left.evaluate(env) + this.right.evaluate(env);
  }
  compile(): Code {
    const left = this.left.compile(),
      right = this.right.compile();
    return (env) => left(env) + right(env);
  }
}
class Product extends Binary {
  evaluate(env: Env): number {
    return (this.left.evaluate(env) * this.right.evaluate(env)) % 10007;
  }
  compile(): Code {
    const left = this.left.compile(),
      right = this.right.compile();
    return (env) => (left(env) * right(env)) % 10007;
  }
}

function grow(depth: number, n: number): Expr {
  if (depth === 0) return n % 3 === 0 ? new Constant(n) : new Variable(n % 2 === 0 ? 'x' : 'y');
  const left = grow(depth - 1, n * 2),
    right = grow(depth - 1, n * 2 + 1);
  return n % 3 === 1 ? new Product(left, right) : new Sum(left, right);
}

function main(): void {
  const tree = grow(8, 1);
  const code = tree.compile();
  let walked = 0;
  let compiled = 0;
  for (let i = 0; i < 6000; i++) {
    const env: Env = { x: i, y: i % 17 };
    walked += tree.evaluate(env);
    compiled += code(env);
  }
  console.log(`walked ${walked} compiled ${compiled}`);
}

main();
