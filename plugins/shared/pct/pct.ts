// `Pct.castInt(a)` → `(int) $a`, and the other members: the PHP that TypeScript has no syntax for.
import { children, definePlugin, inner, someNode, type Node, type Path, type Php, type State } from 'tusk-php/plugin';
import { isForEach, STATEMENTS } from './blocks.ts';
import { misuse, pctMemberOf, type PctCall, type PctMembers } from './call.ts';
import type { Dialect } from './dialect.ts';
import { settleExits } from './exits.ts';
import { NAMES } from './names.ts';
import { placeReferences, REFERENCES } from './references.ts';
import { tableOf, VALUES } from './values.ts';

const MEMBERS: PctMembers = { ...VALUES, ...NAMES, ...REFERENCES, ...STATEMENTS };
const FEWEST_ARGUMENTS: Record<string, number> = {
  newAssocArray: 0,
  unionArray: 0,
  break: 0,
  continue: 0,
  declare: 2,
  isInstance: 2,
};

function lowerCall(call: PctCall) {
  const { path, name, args, state } = call;
  if (!Object.hasOwn(MEMBERS, name)) return misuse(call, path, 'does not exist');
  if (args.length < (FEWEST_ARGUMENTS[name] ?? 1) || args.some(({ node }) => node.type === 'SpreadElement'))
    return misuse(call, path, 'needs all of its arguments written out');
  return name in STATEMENTS && state.usage !== 'statement'
    ? misuse(call, path, 'is a statement, and has no value')
    : MEMBERS[name](call);
}

function withExits({ node }: Path, state: State) {
  const lowered = state.next<Php.Node | Php.Node[]>();
  const hint = 'Write the callback in place, in a `forEach` that is a statement, or use a `for` loop.';
  for (const at of settleExits(node, lowered))
    state.error(at, 'This cannot leave the loop, since PHP has a closure or a `finally` block between the two.', {
      code: 'PRATPHALL',
      hint,
    });
  return lowered;
}

export const pctPlugin = (dialect: Dialect) =>
  definePlugin(() => {
    /** Whether the file that is being lowered names `Pct`. */
    let usesPct = false;
    return {
      name: 'pct',
      visitor: {
        Program({ node }, state) {
          usesPct = someNode(node, (part) => part.type === 'Identifier' && part.name === 'Pct');
          if (!usesPct) return;
          const lowered = state.next<Php.Node | Php.Node[]>();
          placeReferences([lowered, state.declarations].flat());
          return lowered;
        },
        CallExpression(path, state) {
          const name = usesPct ? pctMemberOf(path.node, state) : undefined;
          if (name) return lowerCall({ path, name, args: children(path, 'arguments'), state, dialect });
          return usesPct && isForEach(path.node) && withExits(path, state);
        },
        Loop: (path, state) => usesPct && withExits(path, state),
        'Identifier|MemberExpression'({ node }: { node: Node }, state: State) {
          const isPct = usesPct && /^Pct(\.|$)/.test(state.facts.globalNameOf(node) ?? '');
          return (
            isPct &&
            state.error(node, 'The members of Pct can only be called: nothing of it exists at run time.', {
              code: 'PRATPHALL',
            })
          );
        },
        'TSTypeAssertion|TSAsExpression'(path: Path, state: State) {
          const isAssoc = state.facts
            .typeOf(path)
            .parts.some(({ symbol }) => symbol?.qualifiedName === 'Pct.PhpAssocArray');
          return isAssoc && inner(path).node.type === 'ObjectExpression' && tableOf(inner(path), state);
        },
        ClassDeclaration({ node }, state) {
          const type = node.id ? state.facts.scopes.resolved.get(node.id) : undefined;
          return type?.references.length === 0 && state.facts.typeNames.hasMarker(type, 'CompileTimeOnly') && [];
        },
      },
    };
  });
