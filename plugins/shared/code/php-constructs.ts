// The parts of PHP that look like variables, constants and functions, and are syntax: `_GET`, `__DIR__`, `isset(a)`.
import { php, type Expression } from 'tusk-php/plugin';
import { sequence } from './expressions.ts';

export const VARIABLES = /^(GLOBALS|_(SERVER|GET|POST|FILES|COOKIE|SESSION|REQUEST|ENV))$/;
export const MAGIC = /^__(LINE|FILE|DIR|FUNCTION|CLASS|TRAIT|METHOD|NAMESPACE)__$/;

export const CONSTRUCTS: Record<string, (args: Expression[]) => Expression> = {
  print: ([text]) => php.printValue(text),
  echo: (texts) => sequence([...texts.map(php.printValue), php.nullValue()]),
  isset: (places) => php.isset(...places),
  empty: ([value]) => php.empty(value),
  exit: ([status]) => php.exit(status),
  die: ([status]) => php.exit(status),
  array: (items) => php.array(items),
  include: ([file]) => php.includeFile(file),
  include_once: ([file]) => php.includeFile(file, true),
  require: ([file]) => php.requireFile(file),
  require_once: ([file]) => php.requireFile(file, true),
};
