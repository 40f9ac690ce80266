<?php

// Prices, in cents.

namespace Acme\Shop;

const VAT = 19;

final class InputModule
{
    public static int $calls = 0;
}

/** @param list<int|float> $cents */
function count(array $cents): int
{
    InputModule::$calls++;
    return \count($cents);
}

echo count([100, 250]) . ' ' . InputModule::$calls . ' ' . VAT . "\n";
