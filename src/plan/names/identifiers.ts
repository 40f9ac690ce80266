// Names that PHP accepts, and that are not taken: `list` → `list_`, and a second `Item` → `Item_2`.
import { isPhpClass, isPhpConstant, isPhpFunction } from '../../parse/php-symbols.ts';
import { isKeyword } from '../../php/reserved.ts';

/** PHP keeps the names of each of these apart. */
export type NameSpace = 'class' | 'function' | 'const';

const TYPE_NAMES = new Set(
  '_ int float bool string void iterable object mixed never self parent enum resource numeric boolean integer double'.split(
    ' ',
  ),
);
const IS_BUILT_IN = { class: isPhpClass, function: isPhpFunction, const: isPhpConstant };

/** The same name, with `_` for each character that PHP does not take. */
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

/** `\Shop\Cart` → `Cart` */
export const shortName = (name: string): string => name.slice(name.lastIndexOf('\\') + 1);

/** Gives out names in the order in which they are asked for, so every build gives the same. */
export class NameTable {
  constructor(private readonly taken = new Set<string>()) {}

  /** A table that goes on from here, and leaves this one as it is. */
  fork(): NameTable {
    return new NameTable(new Set(this.taken));
  }

  /** A function, class or constant, with its namespace and a leading backslash. */
  declare(space: NameSpace, namespace: string, wanted: string): string {
    const valid = validName(wanted);
    const isReserved =
      isKeyword(valid) ||
      (space === 'class' && TYPE_NAMES.has(valid.toLowerCase())) ||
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
