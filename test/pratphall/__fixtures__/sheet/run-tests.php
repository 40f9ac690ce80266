<?php

// As much of PHPUnit as these tests use, for a machine that does not have it.

namespace PHPUnit\Framework;

abstract class TestCase
{
    protected function setUp(): void
    {
    }

    public function runTest(string $name): void
    {
        $this->setUp();
        $this->$name();
    }

    public static function assertSame(mixed $expected, mixed $actual): void
    {
        if ($expected !== $actual) {
            self::fail(var_export($actual, true) . ' is not ' . var_export($expected, true));
        }
    }

    public static function assertTrue(mixed $condition): void
    {
        self::assertSame(true, $condition);
    }

    public static function fail(string $message): never
    {
        throw new \AssertionError($message);
    }
}

require __DIR__ . '/bootstrap.php';

$count = 0;
foreach ([\Sheet\Parse\ParserTest::class, \Sheet\SheetTest::class] as $class) {
    foreach (preg_grep('/^test/', get_class_methods($class)) as $name) {
        (new $class())->runTest($name);
        $count++;
    }
}
echo "OK ($count tests)\n";
