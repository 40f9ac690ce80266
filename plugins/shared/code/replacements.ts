// What `replace` puts in place of a match, for PHP's `preg_replace`: `$&` is `$0`, and a callback gets one list.
import { php, type Expression, type Pcre, type Php, type State, type Value } from 'tusk-php/plugin';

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
