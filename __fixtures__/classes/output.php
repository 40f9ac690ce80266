<?php

use Tusk\Console;
use Tusk\Num;

abstract class Shape
{
    public static int $count = 0;

    public const UNIT = 'cm';

    public function __construct(protected readonly string $name)
    {
        self::$count++;
    }

    abstract public function getArea(): int|float;

    public function describe(): string
    {
        return "{$this->name}: " . Num::toString($this->getArea()) . ' ' . self::UNIT . '²';
    }
}

class Square extends Shape implements IteratorAggregate
{
    private int|float $side;

    public function __construct(int|float $side)
    {
        parent::__construct('square');
        $this->side = $side;
    }

    public function getArea(): int|float
    {
        return $this->side ** 2;
    }

    // PHP's foreach works on the object too.
    public function getIterator(): Generator
    {
        for ($i = 0; $i < 4; $i++) {
            yield $this->side;
        }
    }
}

$square = new Square(1.5);
echo $square->describe(), "\n";
Console::log([...$square], Shape::$count);
