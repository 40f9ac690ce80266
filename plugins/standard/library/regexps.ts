// A pattern that is known when compiling goes to PHP's own functions, if PCRE is certain to treat it alike.
import {
  child,
  definePlugin,
  inner,
  php,
  runtimeClass,
  stringOf,
  toPcre,
  Trait,
  unwrap,
  type Expression,
  type Node,
  type Pcre,
  type Php,
  type State,
  type t,
  type Value,
} from 'tusk-php/plugin';
import type { Row, Use } from './use.ts';

function literalOf(wrapped: Node): t.RegExpLiteral | undefined {
  const node = unwrap(wrapped);
  return node.type === 'RegExpLiteral' && !/[yd]/.test(node.flags) ? node : undefined;
}

function translate(literal: t.RegExpLiteral | undefined, subject: Value): Pcre | undefined {
  return literal && subject.is('string')
    ? toPcre(literal.pattern, literal.flags.replace('g', ''), { asciiSubject: subject.isAscii })
    : undefined;
}

export const splitByPattern: Row = (use) => {
  const pcre = translate(literalOf(use.node(0)), use.receiver.value);
  return (
    pcre?.groups === 0 && !pcre.canMatchEmpty && php.call('preg_split', php.string(pcre.pattern), use.receiver.code)
  );
};

/** JavaScript's replacement text as PHP's. Undefined if it uses what PHP lacks. */
export function replacementOf(text: string, { groups }: Pick<Pcre, 'groups'>): string | undefined {
  if (/\$[`'<]|\$\d\d|\$0/.test(text.replaceAll('$$', ''))) return undefined;
  return text.replace(/\$[$&\d]?|\\/g, (found, offset: number) => {
    const group = found === '$&' ? 0 : Number(found[1]);
    if (group <= groups) return /\d/.test(text[offset + 2] ?? '') ? `\${${group}}` : `$${group}`;
    return found === '\\' ? '\\\\' : `\\$${found === '$$' ? '' : found.slice(1)}`;
  });
}

/** PHP's callback gets the match and its groups as one list. */
export function withMatchList(callback: Expression, state: State, value?: Value): Expression | undefined {
  if (callback.kind !== 'closure' && callback.kind !== 'arrowfunc') return undefined;
  const match = state.temporary('match');
  const names = callback.arguments.map(
    ({ name }) => ({ ...name, kind: 'variable', curly: false }) as unknown as Php.Variable,
  );
  const take =
    names.length === 1 ? php.assign(names[0], php.offset(match, php.number(0))) : php.assign(php.list(names), match);
  const body =
    callback.kind === 'closure'
      ? callback.body.children
      : [php.returnValue(value ? state.operations.toText({ code: callback.body, value }) : callback.body)];
  const parameter = {
    ...php.parameter('match', { type: 'array' }),
    name: { ...match, kind: 'identifier' } as unknown as Php.Identifier,
  };
  return Object.assign(
    callback,
    php.closure(names.length === 0 ? { body } : { params: [parameter], body: [php.statement(take), ...body] }),
  );
}

/** In `text.replace(/[<>]/g, (c) => ESCAPES[c])`, a constant table that has just the characters of the class. */
function tableOf(
  { pattern, flags }: t.RegExpLiteral,
  { params, body }: t.ArrowFunctionExpression,
  use: Use,
): Expression | undefined {
  const { facts, analysis } = use.state;
  const listed = flags.includes('i')
    ? undefined
    : /^\[((?:[ -,.-[_-~]|\\[^\w])+)\]$/.exec(pattern)?.[1].replace(/\\(.)/g, '$1');
  if (
    !listed ||
    body.type !== 'MemberExpression' ||
    !body.computed ||
    params.length !== 1 ||
    !analysis.guards.isSame(body.property, params[0]) ||
    body.object.type !== 'Identifier'
  )
    return undefined;
  const table = facts.valueOf(body.object);
  const [site] = table.sites;
  const isFixed =
    table.is('object') &&
    !table.has(Trait.UNKNOWN_OBJECT) &&
    table.sites.length === 1 &&
    site.kind === 'object' &&
    !site.accessors &&
    site.written.size === 0 &&
    site.anyKey.isEmpty;
  const isExact =
    isFixed &&
    [...site.present].toSorted().join('') === [...new Set(listed)].toSorted().join('') &&
    site.present.size === new Set(listed).size &&
    use.state.plan.values.in(site.every).is('string');
  return isExact ? use.state.lower(child(inner(use.paths[1]), 'body.object')) : undefined;
}

export const replaceByPattern: Row = (use: Use) => {
  const literal = use.count === 2 ? literalOf(use.node(0)) : undefined;
  const pcre = translate(literal, use.receiver.value);
  const isGlobal = literal?.flags.includes('g');
  if (!pcre || (isGlobal && pcre.canMatchEmpty) || (use.key === 'replaceAll' && !isGlobal)) return undefined;
  const rest = [use.receiver.code, ...(isGlobal ? [] : [php.number(1)])];
  const text = stringOf(use.node(1));
  if (text !== undefined) {
    const replacement = use.value(1).has(Trait.LONE_SURROGATE) ? undefined : replacementOf(text, pcre);
    return (
      replacement !== undefined && php.call('preg_replace', php.string(pcre.pattern), php.string(replacement), ...rest)
    );
  }
  const callback = unwrap(use.node(1));
  const isPlain =
    callback.type === 'ArrowFunctionExpression' &&
    callback.params.every(({ type }) => type === 'Identifier') &&
    callback.params.length <= (pcre.hasOptionalGroups ? 1 : pcre.groups + 1);
  const table = isPlain && isGlobal ? tableOf(literal!, callback, use) : undefined;
  if (table) return php.call('strtr', use.receiver.code, php.cast('array', table));
  const returned = use.returned(1);
  const isText =
    returned.is('string') || (returned.present.is('string') && isPlain && callback.body.type !== 'BlockStatement');
  const adapted =
    isPlain && isText && !returned.has(Trait.LONE_SURROGATE)
      ? withMatchList(use.code(1), use.state, returned)
      : undefined;
  return adapted && php.call('preg_replace_callback', php.string(pcre.pattern), adapted, ...rest);
};

/** `/a+/g` → `new RegExp('a+', 'g')` */
export default definePlugin(() => ({
  name: 'regexps',
  visitor: {
    RegExpLiteral: ({ node }) =>
      php.newObject(runtimeClass('RegExp'), php.string(node.pattern), ...(node.flags ? [php.string(node.flags)] : [])),
  },
}));
