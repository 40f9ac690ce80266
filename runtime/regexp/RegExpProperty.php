<?php

declare(strict_types=1);

namespace Tusk;

/**
 * The sets behind `\p{…}`.
 *
 * @internal
 */
final class RegExpProperty
{
    /** Each entry is PCRE's name and then JavaScript's other names for the same. */
    private const CATEGORIES = ' L=Letter LC=Cased_Letter Lu=Uppercase_Letter Ll=Lowercase_Letter Lt=Titlecase_Letter'
        . ' Lm=Modifier_Letter Lo=Other_Letter M=Mark=Combining_Mark Mn=Nonspacing_Mark Mc=Spacing_Mark'
        . ' Me=Enclosing_Mark N=Number Nd=Decimal_Number=digit Nl=Letter_Number No=Other_Number P=Punctuation=punct'
        . ' Pc=Connector_Punctuation Pd=Dash_Punctuation Ps=Open_Punctuation Pe=Close_Punctuation'
        . ' Pi=Initial_Punctuation Pf=Final_Punctuation Po=Other_Punctuation S=Symbol Sm=Math_Symbol'
        . ' Sc=Currency_Symbol Sk=Modifier_Symbol So=Other_Symbol Z=Separator Zs=Space_Separator Zl=Line_Separator'
        . ' Zp=Paragraph_Separator C=Other Cc=Control=cntrl Cf=Format Cs=Surrogate Co=Private_Use Cn=Unassigned ';

    private const BINARY = ' Any ASCII Assigned AHex=ASCII_Hex_Digit Alpha=Alphabetic Bidi_C=Bidi_Control'
        . ' Bidi_M=Bidi_Mirrored CI=Case_Ignorable Cased CWCF=Changes_When_Casefolded CWCM=Changes_When_Casemapped'
        . ' CWL=Changes_When_Lowercased CWKCF=Changes_When_NFKC_Casefolded CWT=Changes_When_Titlecased'
        . ' CWU=Changes_When_Uppercased Dash DI=Default_Ignorable_Code_Point Dep=Deprecated Dia=Diacritic Emoji'
        . ' EComp=Emoji_Component EMod=Emoji_Modifier EBase=Emoji_Modifier_Base EPres=Emoji_Presentation'
        . ' ExtPict=Extended_Pictographic Ext=Extender Gr_Base=Grapheme_Base Gr_Ext=Grapheme_Extend Hex=Hex_Digit'
        . ' IDSB=IDS_Binary_Operator IDST=IDS_Trinary_Operator IDC=ID_Continue IDS=ID_Start Ideo=Ideographic'
        . ' Join_C=Join_Control LOE=Logical_Order_Exception Lower=Lowercase Math NChar=Noncharacter_Code_Point'
        . ' Pat_Syn=Pattern_Syntax Pat_WS=Pattern_White_Space QMark=Quotation_Mark Radical RI=Regional_Indicator'
        . ' STerm=Sentence_Terminal SD=Soft_Dotted Term=Terminal_Punctuation UIdeo=Unified_Ideograph Upper=Uppercase'
        . ' VS=Variation_Selector WSpace=White_Space=space XIDC=XID_Continue XIDS=XID_Start ';

    private const OF_STRINGS = '/^(Basic_Emoji|Emoji_Keycap_Sequence|RGI_Emoji(_(Flag|Modifier|Tag|ZWJ)_Sequence)?)$/';

    private const RANGES = [
        'Any' => RegExpSet::ALL,
        'ASCII' => [[0, 0x7F]],
        'Cs' => [[0xD800, 0xDFFF]],
        'AHex' => [[0x30, 0x39], [0x41, 0x46], [0x61, 0x66]],
        'WSpace' => [
            [0x9, 0xD], [0x20, 0x20], [0x85, 0x85], [0xA0, 0xA0], [0x1680, 0x1680], [0x2000, 0x200A],
            [0x2028, 0x2029], [0x202F, 0x202F], [0x205F, 0x205F], [0x3000, 0x3000],
        ],
    ];

    /** The set for the text between the braces, or null if JavaScript knows no such property. */
    public static function find(string $text, bool $negated, bool $allowsStrings): ?RegExpSet
    {
        [$key, $value] = str_contains($text, '=') ? explode('=', $text) : ['', $text];
        $name = match ($key) {
            '' => self::lookUp(self::CATEGORIES . self::BINARY, $value),
            'gc', 'General_Category' => self::lookUp(self::CATEGORIES, $value),
            'sc', 'Script' => self::script('sc', $value),
            'scx', 'Script_Extensions' => self::script('scx', $value),
            default => null,
        };
        if ($name === null) {
            return $allowsStrings && preg_match(self::OF_STRINGS, $text) ? throw self::unsupported($text) : null;
        }
        if (isset(self::RANGES[$name])) {
            $set = new RegExpSet(self::RANGES[$name]);
            return $negated ? $set->negate() : $set;
        }
        $letter = $negated === ($name === 'Assigned') ? 'p' : 'P';
        $name = ['LC' => 'L&', 'Assigned' => 'Cn'][$name] ?? $name;
        return self::isKnown($name) ? new RegExpSet([], "\\{$letter}{{$name}}") : throw self::unsupported($text);
    }

    private static function lookUp(string $table, string $name): ?string
    {
        return preg_match("/ (?=(\\w+))(?:\\w+=)*{$name}[ =]/", $table, $entry) ? $entry[1] : null;
    }

    /** Before 10.40, PCRE knows scripts only by their bare, full names, and has no extensions. */
    private static function script(string $key, string $name): ?string
    {
        if (!preg_match('/^[A-Z][A-Za-z_]+$/', $name) || self::lookUp(self::CATEGORIES . self::BINARY, $name)) {
            return null;
        }
        if (self::isKnown('sc=Latin')) {
            return self::isKnown("{$key}={$name}") ? "{$key}={$name}" : null;
        }
        $spelling = $key === 'sc' ? $name : "scx={$name}";
        return self::isKnown($name) || \strlen($name) === 4 ? $spelling : null;
    }

    private static function isKnown(string $name): bool
    {
        return @preg_match("/\\p{{$name}}/u", '') !== false;
    }

    private static function unsupported(string $text): Error
    {
        return new Error("The PCRE library of this PHP (" . PCRE_VERSION . ") does not know \\p{{$text}}");
    }
}
