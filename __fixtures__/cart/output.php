<?php

use Tusk\Console;
use Tusk\RangeError;

class Cart
{
    /** @var list<object{sku: string, price: int|float, quantity: int|float}> */
    private array $lines = [];

    public function __construct(public readonly string $currency, private int|float $discount = 0)
    {
    }

    /** Adds a line. */
    public function add(object $line): static
    {
        if ($line->quantity <= 0) {
            throw new RangeError("Bad quantity for {$line->sku}");
        }
        $this->lines[] = $line;
        return $this;
    }

    public function total(): int|float
    {
        $sum = 0;
        foreach ($this->lines as $line) {
            $sum += $line->price * $line->quantity;
        }
        return $sum * (1 - $this->discount / 100);
    }

    /** @return list<string> */
    public function skus(): array
    {
        return array_map(fn ($line) => $line->sku, $this->lines);
    }
}

(static function (): void {
    $cart = (new Cart('EUR', 10))->add((object) ['sku' => 'tea', 'price' => 2.5, 'quantity' => 4]);
    Console::log($cart->total(), $cart->skus());
})();
