// Names that PHP accepts, and that are not taken.
import { isPhpClass, isPhpConstant, isPhpFunction } from '../compiler.ts';

export type Space = 'class' | 'function' | 'const';

const KEYWORDS = new Set(
  `abstract and array as break callable case catch class clone const continue declare default die do echo else elseif
  empty enddeclare endfor endforeach endif endswitch endwhile eval exit extends final finally fn for foreach function
  global goto if implements include include_once instanceof insteadof interface isset list match namespace new or print
  private protected public readonly require require_once return static switch throw trait try unset use var while xor
  yield true false null assert __halt_compiler __autoload __class__ __dir__ __file__ __function__ __line__ __method__
  __namespace__ __trait__ __property__`.split(/\s+/),
);
const TYPE_NAMES = new Set(
  '_ int float bool string void iterable object mixed never self parent enum resource numeric boolean integer double'.split(
    ' ',
  ),
);
const IS_BUILT_IN = { class: isPhpClass, function: isPhpFunction, const: isPhpConstant };

export const isKeyword = (name: string): boolean => KEYWORDS.has(name.toLowerCase());

export function validName(name: string): string {
  return name.replace(/[^\w\u0080-\u{10ffff}]|\p{Cs}/gu, '_').replace(/^(?=\d|$)/, '_');
}

export function pascalCase(text: string): string {
  return validName(text.replace(/(?:^|[^\p{L}\p{N}]+)(\p{L}|\p{N}|$)/gu, (_, letter: string) => letter.toUpperCase()));
}

export function namespacePart(folder: string): string {
  const name = pascalCase(folder);
  return name.toLowerCase() === 'namespace' ? `${name}_` : name;
}

/** Gives out names in the order in which they are asked for, so every build gives the same. */
export class Names {
  private readonly taken = new Set<string>();

  /** A function, class or constant, with its namespace and a leading backslash. */
  declare(space: Space, namespace: string, wanted: string): string {
    const valid = validName(wanted);
    const lower = valid.toLowerCase();
    const isReserved =
      KEYWORDS.has(lower) ||
      (space === 'class' && TYPE_NAMES.has(lower)) ||
      ((!namespace || space === 'const') && IS_BUILT_IN[space](valid));
    const prefix = namespace ? `\\${namespace}\\` : '\\';
    return prefix + this.unique(`${space} ${prefix}`, isReserved ? `${valid}_` : valid, space === 'const');
  }

  unique(group: string, name: string, isCaseSensitive: boolean): string {
    const keyOf = (candidate: string) =>
      `${group.toLowerCase()} ${isCaseSensitive ? candidate : candidate.toLowerCase()}`;
    let candidate = name;
    for (let number = 2; this.taken.has(keyOf(candidate)); number++) candidate = `${name.replace(/_$/, '')}_${number}`;
    this.taken.add(keyOf(candidate));
    return candidate;
  }
}

export const shortName = (name: string): string => name.slice(name.lastIndexOf('\\') + 1);
