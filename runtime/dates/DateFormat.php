<?php

declare(strict_types=1);

namespace Tusk;

/** Writes a time in the forms of `Date`'s methods. */
final class DateFormat
{
    public const INVALID = 'Invalid Date';

    public static function iso(int $time): string
    {
        $seconds = Calendar::seconds($time);
        $year = (int) gmdate('Y', $seconds);
        return sprintf($year >= 0 && $year <= 9999 ? '%04d' : '%+07d', $year)
            . gmdate('-m-d\TH:i:s', $seconds) . sprintf('.%03dZ', $time - $seconds * 1000);
    }

    public static function utc(int $time): string
    {
        $seconds = Calendar::seconds($time);
        return gmdate('D, d M ', $seconds) . self::year(gmdate('Y', $seconds)) . gmdate(' H:i:s \G\M\T', $seconds);
    }

    public static function date(int $time): string
    {
        $seconds = Calendar::seconds($time);
        return date('D M d ', $seconds) . self::year(date('Y', $seconds));
    }

    public static function time(int $time): string
    {
        $seconds = Calendar::seconds($time);
        return date('H:i:s \G\M\TO', $seconds) . ' (' . self::zoneName($seconds) . ')';
    }

    public static function localeDate(int $time): string
    {
        // There is no year 0 in en-US: before 1 comes 1 BC.
        [$year, $month, $day] = Calendar::fields($time, true);
        return sprintf('%d/%d/%d', $month + 1, $day, $year > 0 ? $year : 1 - $year);
    }

    public static function localeTime(int $time): string
    {
        return date('g:i:s A', Calendar::seconds($time));
    }

    /** Refuses what would need `Intl`, since the default form would be silently wrong. */
    public static function checkLocale(mixed $locales, ?object $options): void
    {
        $locale = is_string($locales) ? $locales : ($locales->items ?? $locales)[0] ?? 'en-US';
        if (!in_array(strtolower($locale), ['en-us', 'en'], true)) {
            throw new Error("Dates can be formatted only for the locale en-US, not $locale");
        }
        foreach ((array) $options as $name => $value) {
            if ($value !== null) {
                throw new Error("Dates cannot be formatted with the option $name");
            }
        }
    }

    private static function year(string $year): string
    {
        return sprintf($year < 0 ? '%05d' : '%04d', $year);
    }

    /** Only the intl extension knows the long names. JavaScript leaves the name open, so the short one will do. */
    private static function zoneName(int $seconds): string
    {
        if (date('T', $seconds) === 'UTC') {
            return 'Coordinated Universal Time';
        }
        if (!extension_loaded('intl')) {
            return date('T', $seconds);
        }
        $zone = \IntlTimeZone::createTimeZone(date_default_timezone_get());
        return (string) $zone->getDisplayName(date('I', $seconds) === '1', \IntlTimeZone::DISPLAY_LONG, 'en_US');
    }
}
