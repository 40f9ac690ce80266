// The names that PHP keeps for itself.

const KEYWORDS = new Set(
  `abstract and array as break callable case catch class clone const continue declare default die do echo else elseif
  empty enddeclare endfor endforeach endif endswitch endwhile eval exit extends final finally fn for foreach function
  global goto if implements include include_once instanceof insteadof interface isset list match namespace new or print
  private protected public readonly require require_once return static switch throw trait try unset use var while xor
  yield true false null assert __halt_compiler __autoload __class__ __dir__ __file__ __function__ __line__ __method__
  __namespace__ __trait__ __property__`.split(/\s+/),
);
const VARIABLES = new Set(
  'this GLOBALS _SERVER _GET _POST _FILES _COOKIE _SESSION _REQUEST _ENV http_response_header'.split(' '),
);

export const isKeyword = (name: string): boolean => KEYWORDS.has(name.toLowerCase());

export const isReservedVariable = (name: string): boolean => VARIABLES.has(name);
