// Strings keep their quotes, numbers are decimal, and `{ a: 1 }` → `(object)[ 'a' => 1 ]`.
import {
  child,
  children,
  definePlugin,
  isCall,
  layout,
  php,
  targetOf,
  type Node,
  type Path,
  type Php,
  type State,
  type t,
} from 'tusk-php/plugin';
import { isSpreadOut } from '../../shared/code/layout.ts';
import { tableOf } from '../../shared/pct/values.ts';
import { propertyName } from '../names/members.ts';
import { declaredParameters } from '../types/declared-parameters.ts';
import { isArray, kindOf, kindOfType, type Kind } from '../types/kinds.ts';

const HIGH_BYTE = /^\\(?:x([89a-f][\da-f])|([23][0-7]{2}))$/i;

/** `'\xff'` is one byte, as in PHP. Every other character is UTF-8. */
function stringLiteral({ value, extra }: t.StringLiteral): Php.StringLiteral {
  const raw = String(extra?.raw ?? '');
  const sources =
    raw
      .slice(1, -1)
      .replace(/\\(\r\n|[\r\n])|\\[^]/g, (escape, lineBreak) => (lineBreak ? '' : escape))
      .match(/\\(?:x..|[23][0-7]{2}|u00[89a-f].|u\{0*[89a-f].\}|[^])|[\x80-\xff]/gi) ?? [];
  const high = sources.filter((source) =>
    /^(\\(x[89a-f]|[23][0-7]{2}|u00[89a-f]|u\{0*[89a-f].\})|\\?[\x80-\xff])/i.test(source),
  );
  if (!high.some((source) => HIGH_BYTE.test(source)))
    return layout.preferQuote(php.string(value), raw.startsWith('"') || raw.includes('\\') ? '"' : "'");
  const isByte = (character: string) => /[\x80-\xff]/.test(character) && HIGH_BYTE.test(high.shift() ?? '');
  return php.bytes(
    Buffer.concat([...value].map((character) => Buffer.from(character, isByte(character) ? 'latin1' : 'utf8'))),
  );
}

/** The kind of what an expression is assigned to, passed as or returned as. */
function expectedKind(node: Node, state: State): Kind {
  const { scopes, declaredTypeOf, returnTypeOf } = state.facts;
  const parent = scopes.parents.get(node)!;
  if (isCall(parent) || parent.type === 'NewExpression') {
    const parameter = declaredParameters(parent, state)[parent.arguments.indexOf(node as t.Expression)];
    return parameter ? kindOfType(declaredTypeOf(targetOf(parameter))) : 'any';
  }
  if (parent.type === 'ReturnStatement') return kindOfType(returnTypeOf(scopes.routineOf(parent).node));
  if (parent.type === 'ConditionalExpression') return expectedKind(parent, state);
  if (/^TS(As|TypeAssertion)/.test(parent.type)) return kindOf(parent, state);
  const { id, left, key } = parent as { id?: Node; left?: Node; key?: Node };
  const isAssigned = /^(VariableDeclarator|Assignment\w+|ClassProperty)$/.test(parent.type);
  return isAssigned ? kindOf((id ?? left ?? key)!, state) : 'any';
}

export default definePlugin(() => ({
  name: 'pratphall-literals',
  visitor: {
    StringLiteral: ({ node }) => stringLiteral(node),
    NumericLiteral: ({ node }) =>
      /^\d*\.\d/.test(String(node.extra?.raw)) ? php.float(node.value) : php.number(node.value),
    ArrayExpression(path, state) {
      const item = (each: Path) => {
        if (!each.node) return php.nullValue();
        return each.node.type === 'SpreadElement'
          ? php.spread(state.lower(child(each, 'argument')))
          : state.lower(each);
      };
      const list = php.array(children(path, 'elements').map(item));
      return isSpreadOut(path.node, path.node.elements[0]) ? layout.expand(list) : list;
    },
    ObjectExpression(path, state) {
      // What takes brackets must be an array: `stdClass` refuses them.
      const expected = expectedKind(path.node, state);
      if (isArray(expected) || expected === 'indexable') return tableOf(path, state);
      return php.cast(
        'object',
        tableOf(path, state, (key) => propertyName(key, state)),
      );
    },
  },
}));
