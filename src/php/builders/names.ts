// Builders for PHP variables and names: `variable('a')` is `$a`.
import { copyLayout } from '../layout.ts';
import type { ClassReference, Expression, Identifier, Magic, Name, Variable } from '../nodes.ts';
import { string } from './literals.ts';

/** Whether `text` can follow `$` or `->` as it is. */
export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_\u0080-\ud7ff\ue000-\u{10ffff}][\w\u0080-\ud7ff\ue000-\u{10ffff}]*$/u.test(text);
}

export function identifier(name: string): Identifier {
  return { kind: 'identifier', name };
}

/** `$name`, or `${expression}`. */
export function variable(name: string | Expression): Variable {
  if (typeof name !== 'string') return { kind: 'variable', name, curly: name.kind !== 'variable' };
  return isIdentifier(name) ? { kind: 'variable', name, curly: false } : variable(string(name));
}

/** `&$name`, for the `uses` of a closure and the value of a `foreach`. */
export function reference(name: string | Variable): Variable {
  const target = typeof name === 'string' ? variable(name) : name;
  return copyLayout(target, { ...target, byref: true });
}

/** The name of a class or function: `count`, `Foo\Bar` or `\Foo\Bar`. */
export function name(text: string): Name {
  if (!text.includes('\\')) return { kind: 'name', name: text, resolution: 'uqn' };
  if (/^namespace\\/i.test(text)) return { kind: 'name', name: text.slice('namespace\\'.length), resolution: 'rn' };
  return { kind: 'name', name: text, resolution: text.startsWith('\\') ? 'fqn' : 'qn' };
}

/** A use of a constant, such as `PHP_EOL`. */
export function constant(text: string): Name {
  return name(text);
}

/** Like `name`, but knows `self`, `static` and `parent`. */
export function className(text: string): ClassReference {
  if (text === 'self') return { kind: 'selfreference', raw: text };
  if (text === 'static') return { kind: 'staticreference', raw: text };
  if (text === 'parent') return { kind: 'parentreference', raw: text };
  return name(text);
}

/** `__DIR__` and its kin. */
export function magicConstant(text: `__${string}__`): Magic {
  return { kind: 'magic', value: text.toUpperCase(), raw: text };
}
