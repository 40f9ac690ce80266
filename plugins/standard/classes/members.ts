import { child, definePlugin, php, type ClassMember, type Path, type State, type t } from 'tusk-php/plugin';
import { constructorSignature } from '../interop/signatures.ts';
import { hostArguments } from '../interop/to-php.ts';
import { argumentsOf } from '../functions/arguments.ts';
import { partsOf, withDocs } from '../functions/closures.ts';
import { isPure } from '../../shared/code/expressions.ts';
import { constructorOf, inheritsConstructor } from './constructors.ts';
import { declarationOf, memberOf } from './fields.ts';
import { accessorName, methodName } from './member-names.ts';
import { visibilityOf } from './visibility.ts';

/** A subclass may meet an abstract method with a field, which PHP does not count, or with a type error not at all. */
function isImplementedAlike({ key, kind, owner }: ClassMember, side: string): boolean {
  return owner.family.every((info) => {
    const found = info.find(key)!;
    const isLeftOut = (found.node as t.ClassMethod).abstract && !(info.node as t.ClassDeclaration).abstract;
    return !isLeftOut && found.kind === kind && (side === 'method' || found[side === 'get' ? 'getter' : 'setter']);
  });
}

/** The fields, methods and constructors of classes. */
export default definePlugin(() => ({
  name: 'class-members',
  visitor: {
    'ClassProperty|ClassPrivateProperty|ClassAccessorProperty'(path: Path, state: State) {
      const member = memberOf(path.node, state.facts.classes.around(path.node)!, state);
      return member?.node === path.node ? declarationOf(member, child(path, 'value'), state) : [];
    },
    'ClassMethod|ClassPrivateMethod|TSDeclareMethod'(path: Path<t.ClassMethod>, state: State) {
      const { node } = path;
      const info = state.facts.classes.around(node)!;
      if (!node.body && !node.abstract) return [];
      if (node.kind === 'constructor') return node === info.constructorNode ? constructorOf(path, info, state) : [];
      const member = memberOf(node, info, state);
      if (!member)
        return node.kind === 'method'
          ? []
          : state.error(node, 'An accessor must have a name that is known when compiling.', {
              code: 'UNSUPPORTED',
              hint: 'Use a plain name or string. One that starts with # or @@ counts as computed.',
            });
      const isRepeated =
        node !== (node.kind === 'method' ? member.node : node.kind === 'get' ? member.getter : member.setter);
      if (isRepeated || (!node.body && (!isImplementedAlike(member, node.kind) || info.base?.find(member.key))))
        return [];
      const { key, isStatic } = member;
      const name =
        node.kind !== 'method'
          ? accessorName(node.kind, key, state, isStatic)
          : key === '@@iterator' && node.generator
            ? 'getIterator'
            : methodName(key, state, undefined, isStatic);
      const parts = partsOf(path, false, state);
      const visibility = visibilityOf(member, state);
      return withDocs(
        php.method(name, { ...parts, body: node.body && parts.body, isStatic, isAbstract: !node.body, visibility }),
        parts,
      );
    },
    StaticBlock: () => [],
    CallExpression(path, state) {
      if (path.node.callee.type !== 'Super') return;
      const isHosts = state.analysis.flow.callGraph.calls.get(path.node)?.builtins.has('PHP');
      const args = isHosts
        ? hostArguments(path, constructorSignature(state.facts.classes.around(path.node)!, state), state)
        : argumentsOf(path, state);
      if (inheritsConstructor(state.facts.classes.around(path.node)!, state))
        return php.staticCall('parent', '__construct', ...args);
      const effects = args
        .map((argument) => (argument.kind === 'variadic' ? argument.what : argument) as Parameters<typeof isPure>[0])
        .filter((argument) => !isPure(argument));
      return state.usage === 'statement' ? effects.map(php.statement) : php.array(effects);
    },
  },
}));
