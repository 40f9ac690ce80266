// `text.replace(/a+/g, 'b')` → `preg_replace('/a+/', 'b', $text)`, and `split` → `preg_split`, for a pattern that is written
// in place and that PCRE is certain to treat alike.
import {
  Trait,
  child,
  definePlugin,
  inner,
  php,
  stringOf,
  toPcre,
  unwrap,
  type BuiltinUse,
  type Expression,
  type Pcre,
  type State,
  type t,
} from 'tusk-php/plugin';
import { plainByName, returnedBy, swapping, type Form } from '../shared/code/builtins.ts';
import { replacementOf, withMatchList } from '../shared/code/replacements.ts';

type Pattern = Pcre & { literal: t.RegExpLiteral; isGlobal: boolean };

function patternOf(use: BuiltinUse): Pattern | undefined {
  const literal = unwrap(use.node(0));
  if (literal.type !== 'RegExpLiteral' || /[yd]/.test(literal.flags) || !use.receiver.value.is('string'))
    return undefined;
  const pcre = toPcre(literal.pattern, literal.flags.replace('g', ''), { asciiSubject: use.receiver.value.isAscii });
  return pcre && { ...pcre, literal, isGlobal: literal.flags.includes('g') };
}

const split: Form = (use) => {
  const pattern = use.count === 1 ? patternOf(use) : undefined;
  const isPlain = pattern?.groups === 0 && !pattern.canMatchEmpty;
  return isPlain && php.call('preg_split', php.string(pattern.pattern), use.receiver.code);
};

/** The characters of a pattern that is one class of listed characters, such as `[<>&]`. */
function charactersOf({ pattern, flags }: t.RegExpLiteral): Set<string> | undefined {
  const listed = flags.includes('i') ? undefined : /^\[((?:[ -,.-[_-~]|\\[^\w])+)\]$/.exec(pattern)?.[1];
  return listed ? new Set(listed.replace(/\\(.)/g, '$1')) : undefined;
}

/** A literal that never changes, and has a string under just these keys. */
function isTable(node: t.Node, keys: Set<string>, { facts }: State): boolean {
  const table = facts.valueOf(node);
  const [site] = table.sites;
  if (!table.is('object') || table.has(Trait.UNKNOWN_OBJECT) || table.sites.length !== 1) return false;
  const isFixed = site.kind === 'object' && !site.accessors && site.written.size === 0 && site.anyKey.isEmpty;
  const hasKeys = site.present.size === keys.size && [...keys].every((key) => site.present.has(key));
  return isFixed && hasKeys && facts.contentsOf(site).is('string');
}

/** `text.replace(/[<>]/g, (c) => ESCAPES[c])` → `strtr($text, (array) $escapes)` */
function translate(use: BuiltinUse, { literal }: Pattern, { params, body }: t.ArrowFunctionExpression, state: State) {
  if (body.type !== 'MemberExpression' || !body.computed || body.object.type !== 'Identifier') return undefined;
  const keys = params.length === 1 && state.facts.isSame(body.property, params[0]) && charactersOf(literal);
  if (!keys || !isTable(body.object, keys, state)) return undefined;
  return php.call(
    'strtr',
    use.receiver.code,
    php.cast('array', state.lower(child(inner(use.paths[1]), 'body.object'))),
  );
}

const subjectAndLimit = (use: BuiltinUse, { isGlobal }: Pattern) => [
  use.receiver.code,
  ...(isGlobal ? [] : [php.number(1)]),
];

function replaceByCallback(use: BuiltinUse, pattern: Pattern, state: State): Expression | undefined {
  const callback = unwrap(use.node(1));
  if (callback.type !== 'ArrowFunctionExpression' || callback.params.some(({ type }) => type !== 'Identifier'))
    return undefined;
  if (callback.params.length > (pattern.hasOptionalGroups ? 1 : pattern.groups + 1)) return undefined;
  const translated = pattern.isGlobal ? translate(use, pattern, callback, state) : undefined;
  if (translated) return translated;
  const returned = returnedBy(use, 1, state);
  const isText = returned.is('string') || (returned.present.is('string') && callback.body.type !== 'BlockStatement');
  const adapted =
    isText && !returned.has(Trait.LONE_SURROGATE) ? withMatchList(use.code(1), state, returned) : undefined;
  return (
    adapted && php.call('preg_replace_callback', php.string(pattern.pattern), adapted, ...subjectAndLimit(use, pattern))
  );
}

const replace: Form = (use, state) => {
  const pattern = use.count === 2 ? patternOf(use) : undefined;
  if (!pattern || (pattern.isGlobal ? pattern.canMatchEmpty : use.key === 'replaceAll')) return undefined;
  const text = stringOf(use.node(1));
  if (text === undefined) return replaceByCallback(use, pattern, state);
  const replacement = use.value(1).has(Trait.LONE_SURROGATE) ? undefined : replacementOf(text, pattern);
  if (replacement === undefined) return undefined;
  return php.call(
    'preg_replace',
    php.string(pattern.pattern),
    php.string(replacement),
    ...subjectAndLimit(use, pattern),
  );
};

export default definePlugin(() => ({
  name: 'preg-replace',
  isOptimization: true,
  operations: {
    builtin: plainByName({
      'String.split': split,
      'String.replace': swapping(replace),
      'String.replaceAll': swapping(replace),
    }),
  },
}));
