<?php

declare(strict_types=1);

abstract class Expr
{
    abstract public function evaluate(array $env): int;
    abstract public function compile(): Closure;
}
final class Constant extends Expr
{
    public function __construct(private readonly int $value) {}
    public function evaluate(array $env): int { return $this->value; }
    public function compile(): Closure
    {
        $value = $this->value;
        return fn () => $value;
    }
}
final class Variable extends Expr
{
    public function __construct(private readonly string $name) {}
    public function evaluate(array $env): int { return $env[$this->name]; }
    public function compile(): Closure
    {
        $name = $this->name;
        return fn ($env) => $env[$name];
    }
}
abstract class Binary extends Expr
{
    public function __construct(protected readonly Expr $left, protected readonly Expr $right) {}
}
final class Sum extends Binary
{
    public function evaluate(array $env): int { return $this->left->evaluate($env) + $this->right->evaluate($env); }
    public function compile(): Closure
    {
        $left = $this->left->compile();
        $right = $this->right->compile();
        return fn ($env) => $left($env) + $right($env);
    }
}
final class Product extends Binary
{
    public function evaluate(array $env): int { return ($this->left->evaluate($env) * $this->right->evaluate($env)) % 10007; }
    public function compile(): Closure
    {
        $left = $this->left->compile();
        $right = $this->right->compile();
        return fn ($env) => ($left($env) * $right($env)) % 10007;
    }
}

function grow(int $depth, int $n): Expr
{
    if ($depth === 0) return $n % 3 === 0 ? new Constant($n) : new Variable($n % 2 === 0 ? 'x' : 'y');
    $left = grow($depth - 1, $n * 2);
    $right = grow($depth - 1, $n * 2 + 1);
    return $n % 3 === 1 ? new Product($left, $right) : new Sum($left, $right);
}

function main(): void
{
    $tree = grow(8, 1);
    $code = $tree->compile();
    $walked = 0;
    $compiled = 0;
    for ($i = 0; $i < 6000; $i++) {
        $env = ['x' => $i, 'y' => $i % 17];
        $walked += $tree->evaluate($env);
        $compiled += $code($env);
    }
    echo "walked $walked compiled $compiled\n";
}

main();
