<?php

use Tusk\Console;

/** What a user may do. */
final class Access
{
    public const Read = 1;
    public const Write = 1 << 1;
    public const All = self::Read | self::Write;

    public static function toObject(): object
    {
        static $object;
        return $object ??= (object) [
            'Read' => self::Read,
            self::Read => 'Read',
            'Write' => self::Write,
            self::Write => 'Write',
            'All' => self::All,
            self::All => 'All',
        ];
    }
}

final class Rules
{
    public const DEFAULT = Access::Read;

    public static function allows(int $granted, int $wanted): bool
    {
        return ($granted & $wanted) === $wanted;
    }
}

Console::log(Rules::allows(Rules::DEFAULT, Access::Write), Access::toObject()->{Access::All} ?? null);
