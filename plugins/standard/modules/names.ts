// Names that PHP accepts, and that are not taken.
import { isKeyword, isPhpClass, isPhpConstant, isPhpFunction } from 'tusk-php/plugin';

export type Space = 'class' | 'function' | 'const';

const TYPE_NAMES = new Set(
  '_ int float bool string void iterable object mixed never self parent enum resource numeric boolean integer double'.split(
    ' ',
  ),
);
const IS_BUILT_IN = { class: isPhpClass, function: isPhpFunction, const: isPhpConstant };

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
      isKeyword(valid) ||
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
