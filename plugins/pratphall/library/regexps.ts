// A regular expression is a PCRE pattern in a string, for PHP's `preg_` functions.
import { php, stringOf, unwrap, type Expression, type Node, type State, type t } from 'tusk-php/plugin';
import { replacementOf, withMatchList } from '../../shared/code/replacements.ts';
import { Use, type Rows } from './use.ts';

/** PCRE has no flag for `g`. It ignores this one, which can therefore tell at run time. */
const GLOBAL = 'S';
const SPELLINGS: Record<string, string> = { '[^]': '[\\s\\S]', '[]': '(?!)', '/': '\\/', '\n': '\\n', '\\v': '\\x0B' };
const UNMATCHED_AS_NULL = php.constant('PREG_UNMATCHED_AS_NULL');

interface Pattern {
  code: Expression;
  /** Undefined if only the running program knows. */
  isGlobal?: boolean;
  groups?: number;
}

function modifiersFor(flags: string, source: string): string {
  const isUnicode = /[uv]/.test(flags) || /[^\0-\x7f]|\\x\{/.test(source);
  return (
    flags.replace(/[^ims]/g, '') +
    (isUnicode ? 'u' : '') +
    (!flags.includes('m') && /(?<!\\)\$/.test(source) ? 'D' : '') +
    (flags.includes('g') ? GLOBAL : '')
  );
}

/** `/\u00e9$/i` → `'/\x{00e9}$/iuD'` */
export function patternText(source: string, flags: string, at: Node, state: State): Expression {
  if (/[yd]/.test(flags))
    return state.error(at, 'A PCRE pattern has no position of its own, so it cannot have the flags `y` and `d`.', {
      code: 'PRATPHALL',
      hint: 'Use preg_match with an offset.',
    });
  const pcre = source.replace(
    /\\u([\da-f]{4})|\\u\{([\da-f]+)\}|\\[^]|\[\^?\]|[/\n]|\(\?<\w+>/gi,
    (found, short?: string, long?: string) => {
      // A group's name would be one more key among the matches.
      if (found.startsWith('(')) return source.includes('\\k<') ? found : '(';
      return (short ?? long) ? `\\x{${short ?? long}}` : (SPELLINGS[found] ?? found);
    },
  );
  return php.string(`/${pcre}/${modifiersFor(flags, pcre)}`);
}

export function newPattern(use: Use): Expression | undefined {
  const [source, flags] = [use.count > 0 ? stringOf(use.node(0)) : '', use.count > 1 ? stringOf(use.node(1)) : ''];
  if (use.count === 1 && use.kind(0) === 'regexp') return use.arg(0);
  if (flags === undefined || (use.count > 0 && use.kind(0) === 'regexp')) return undefined;
  if (source !== undefined) return patternText(source, flags, use.path.node, use.state);
  // No pattern holds this delimiter, so nothing in it needs an escape.
  return php.bin('.', php.bin('.', php.string('\x01'), use.arg(0)), php.string(`\x01${modifiersFor(flags, '$')}`));
}

/** The literal that an expression is, or that its variable or property always holds. */
function literalOf(wrapped: Node | null | undefined, state: State): t.RegExpLiteral | undefined {
  const node = wrapped && unwrap(wrapped);
  if (!node || node.type === 'RegExpLiteral') return node ?? undefined;
  const { scopes } = state.facts;
  const isFixed = node.type === 'MemberExpression' && !scopes.propertyWrites.has(state.facts.keyOf(node) ?? '*');
  const value =
    scopes.resolved.get(node)?.constantValue ??
    (isFixed ? (state.facts.members.declarationOf(node)?.node as t.ClassProperty | undefined)?.value : undefined);
  return value?.type === 'RegExpLiteral' ? value : undefined;
}

function patternOf(code: Expression, node: Node, state: State): Pattern {
  const literal = literalOf(node, state);
  const groups =
    literal?.pattern.replace(/\\[^]|\[(\\[^]|[^\]])*\]/g, '').match(/\((?!\?)|\(\?<\w/g)?.length ?? (literal && 0);
  if (code.kind !== 'string') return { code, isGlobal: literal?.flags.includes('g'), groups };
  return {
    code: php.string(code.value.replace(new RegExp(`${GLOBAL}$`), '')),
    isGlobal: code.value.endsWith(GLOBAL),
    groups,
  };
}

/** A string that is searched for is a pattern too, except to `replace`. */
function argumentPattern(use: Use): Pattern {
  return patternOf(use.kind(0) === 'regexp' ? use.arg(0) : newPattern(use)!, use.node(0), use.state);
}

/** One PHP expression for a pattern with `g`, another for one without, or a choice between them. */
function byFlag(pattern: Pattern, use: Use, make: (code: Expression, isGlobal: boolean) => Expression): Expression {
  if (pattern.isGlobal !== undefined) return make(pattern.code, pattern.isGlobal);
  const [first, again] = use.twice(pattern.code, 'pattern');
  return php.ternary(php.call('str_ends_with', first, php.string(GLOBAL)), make(again, true), make(again, false));
}

function matchOf(pattern: Expression, subject: Expression, isGlobal: boolean, use: Use): Expression {
  const found = use.state.temporary('match');
  const search = isGlobal
    ? php.call('preg_match_all', pattern, subject, found)
    : php.call('preg_match', pattern, subject, found, UNMATCHED_AS_NULL);
  return php.ternary(search, isGlobal ? php.offset(found, php.number(0)) : found, php.nullValue());
}

export function splitByPattern(use: Use): Expression {
  const { code, groups } = argumentPattern(use);
  return php.call(
    'preg_split',
    code,
    use.text,
    ...(groups === 0 ? [] : [php.number(-1), php.constant('PREG_SPLIT_DELIM_CAPTURE')]),
  );
}

export function replaceByPattern(use: Use): Expression | undefined {
  const quoted = () =>
    php.bin('.', php.bin('.', php.string('/'), php.call('preg_quote', use.arg(0), php.string('/'))), php.string('/'));
  const pattern = use.kind(0) === 'regexp' ? argumentPattern(use) : { code: quoted(), isGlobal: true, groups: 0 };
  const limit = (isGlobal: boolean) => (isGlobal ? [] : [php.number(1)]);
  if (use.kind(1) !== 'function') {
    const text = stringOf(use.node(1));
    const replacement = text === undefined ? undefined : replacementOf(text, { groups: pattern.groups ?? 9 });
    if (text !== undefined && replacement === undefined) return undefined;
    return byFlag(pattern, use, (code, isGlobal) =>
      php.call(
        'preg_replace',
        code,
        replacement === undefined ? use.given(1, '') : php.string(replacement),
        use.text,
        ...limit(isGlobal),
      ),
    );
  }
  // PHP gives a callback neither the position of the match nor the whole string.
  if (use.arity(1) > (pattern.groups ?? Infinity) + 1) return undefined;
  const found = use.state.temporary('match');
  const passed = use.isLibraryFunction(1) ? php.offset(found, php.number(0)) : php.spread(found);
  const callback =
    withMatchList(use.arg(1), use.state) ??
    php.arrowFunction({ params: [use.parameter(found)], body: php.invoke(use.arg(1), passed) });
  const flags = pattern.groups === 0 ? [] : [php.namedArgument('flags', UNMATCHED_AS_NULL)];
  return byFlag(pattern, use, (code, isGlobal) =>
    php.call('preg_replace_callback', code, callback, use.text, ...limit(isGlobal), ...flags),
  );
}

/** The methods of strings that take a pattern. */
export const PATTERNS: Rows = {
  match: (use) => byFlag(argumentPattern(use), use, (code, isGlobal) => matchOf(code, use.text, isGlobal, use)),
  search(use) {
    const found = use.state.temporary('match');
    const search = php.call(
      'preg_match',
      argumentPattern(use).code,
      use.text,
      found,
      php.constant('PREG_OFFSET_CAPTURE'),
    );
    return php.ternary(search, php.offset(php.offset(found, php.number(0)), php.number(1)), php.number(-1));
  },
};

export const REGEXPS: Rows = {
  test: (use) =>
    php.bin(
      '===',
      php.call('preg_match', patternOf(use.self, use.object.node, use.state).code, use.given(0, '')),
      php.number(1),
    ),
  exec(use) {
    const { code, isGlobal } = patternOf(use.self, use.object.node, use.state);
    // With `g` it goes on from the last match, which a string cannot remember.
    return !isGlobal && matchOf(code, use.given(0, ''), false, use);
  },
};
