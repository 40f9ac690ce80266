// Gives a PHP or PHPDoc type its TypeScript meaning.
import { named, type SignatureParameter, type TypeSyntax } from './type-syntax.ts';
import { ANY, ANY_FUNCTION, parameter, union, type Parameter, type SimpleName, type Type } from './types.ts';

/** A parameter is `taken` by PHP and a result is `given`. A taken type is wider: `callable` accepts a string too. */
export type Direction = 'taken' | 'given';

/** The meaning of a name that is no keyword: a class, `self`, `static`, a template or an alias. */
export type ResolveName = (name: string, direction: Direction) => Type;

const KEYWORDS = new Map(
  Object.entries({
    number: `int integer float double positive-int negative-int non-positive-int non-negative-int non-zero-int
      int-mask int-mask-of`,
    string: 'string',
    boolean: 'bool boolean true false',
    null: 'null',
    void: 'void',
    never: 'never never-return never-returns no-return',
    resource: 'resource open-resource closed-resource',
    any: 'mixed non-empty-mixed',
    'number string': 'array-key numeric',
    'number string boolean': 'scalar non-empty-scalar',
  }).flatMap(([kinds, names]) => {
    const type = union(kinds.split(' ').map((kind) => ({ kind: kind as SimpleName })));
    return names.split(/\s+/).map((name) => [name, type] as const);
  }),
);

export function translateType(syntax: TypeSyntax, direction: Direction, resolve: ResolveName): Type {
  const translate = (part: TypeSyntax) => translateType(part, direction, resolve);
  switch (syntax.kind) {
    case 'union':
      return union(syntax.parts.map(translate));
    case 'intersection': {
      const parts = syntax.parts.map(translate).filter(({ kind }) => kind === 'class' || kind === 'this');
      return parts.length > 1 ? { kind: 'intersection', parts } : (parts[0] ?? ANY);
    }
    case 'signature': {
      // The direction turns round for the parameters of a callback: PHP gives those.
      const params = translateParameters(syntax.params, direction === 'taken' ? 'given' : 'taken', resolve);
      return { kind: 'function', params, result: translate(syntax.result) };
    }
    case 'shape': {
      const { name, entries, isOpen } = syntax;
      if (!/array|list/.test(name)) return translate(named(name));
      if (entries.some(({ key }, index) => key !== undefined && key !== String(index))) return arrayOf([], direction);
      const items = entries.map(({ value }) => translate(value));
      const isFixed = !isOpen && items.length > 0 && !entries.some(({ isOptional }) => isOptional);
      return isFixed ? { kind: 'tuple', items } : listOf(ANY, direction);
    }
    case 'name':
      return translateName(syntax.name, syntax.args.map(translate), direction, resolve);
  }
}

export function translateParameters(
  params: SignatureParameter[],
  direction: Direction,
  resolve: ResolveName,
): Parameter[] {
  return params.map(({ name, type, ...traits }, index) =>
    parameter(name ?? `arg${index + 1}`, translateType(type, direction, resolve), traits),
  );
}

function translateName(name: string, args: Type[], direction: Direction, resolve: ResolveName): Type {
  // `Resource`, `Scalar` and `Numeric` are valid class names.
  const keyword = /^[A-Z][a-z]/.test(name) && resolve(name, direction).kind === 'class' ? '' : name.toLowerCase();
  if (keyword.endsWith('-string')) return { kind: 'string' };
  const type = compoundType(keyword, args, direction) ?? KEYWORDS.get(keyword) ?? resolve(name, direction);
  return direction === 'taken' && type.kind === 'class' && type.name === 'Closure' ? ANY_FUNCTION : type;
}

/** The keywords whose meaning depends on the direction. */
function compoundType(keyword: string, args: Type[], direction: Direction): Type | undefined {
  const isTaken = direction === 'taken';
  switch (keyword) {
    case 'list':
    case 'non-empty-list':
      return listOf(args[0] ?? ANY, direction);
    case 'array':
    case 'associative-array':
    case 'non-empty-array':
      return arrayOf(args, direction);
    case 'iterable':
      return isTaken ? union([arrayOf(args, direction), { kind: 'class', name: 'Traversable' }]) : ANY;
    case 'callable':
    case 'pure-callable':
      return isTaken ? { kind: 'callable' } : ANY_FUNCTION;
    case 'object':
      return isTaken ? { kind: 'object' } : ANY;
    default:
      return undefined;
  }
}

function arrayOf(args: Type[], direction: Direction): Type {
  const item = args.at(-1) ?? ANY;
  if (args.length > 1 && args[0].kind === 'number') return listOf(item, direction);
  if (direction === 'taken') return { kind: 'array', item };
  // `mixed[]` says no more about the keys than `array` does.
  return item.kind === 'any' || args.length > 1 ? { kind: 'assoc' } : listOf(item, direction);
}

function listOf(item: Type, direction: Direction): Type {
  return { kind: 'list', item, isReadonly: direction === 'taken' };
}
