// A module or a namespace as an object: `import * as math` → `(object) ['add' => add(...)]`. What can change is read
// through a getter.
import { php, runtimeClass, type Expression, type Node, type State, type Variable } from 'tusk-php/plugin';

const hasValue = (variable: Variable): boolean =>
  !variable.isTypeOnly &&
  (variable.kind !== 'namespace' ||
    [...variable.members!.values()].some((member) => member.owner !== variable || hasValue(member)));

const canChange = ({ writes, kind }: Variable, owner: Variable) =>
  owner.kind === 'module' ? writes.length > 0 : kind === 'let' || kind === 'var';

/** Only a namespace lets its variables be assigned from outside. */
function accessorFor(code: Expression, owner: Variable): Expression {
  const setter = () => php.arrowFunction({ params: ['self', 'value'], body: php.assign(code, php.variable('value')) });
  const sides = [php.arrowFunction({ body: code }), ...(owner.kind === 'module' ? [] : [setter()])];
  return php.newObject(runtimeClass('Accessor'), ...sides);
}

/** `around` are the modules that export this one, which it may export in turn. */
export function membersObject(owner: Variable, at: Node, state: State, around: Variable[] = []): Expression {
  const members = [...owner.members!].filter(
    ([, member]) => hasValue(member) && !member.isAmbient && member !== owner && !around.includes(member),
  );
  const entries = members.map(([name, member]) => {
    const code =
      member.kind === 'module'
        ? membersObject(member, at, state, [...around, owner])
        : state.operations.variable(member, at);
    return php.entry(name, canChange(member, owner) ? accessorFor(code, owner) : code);
  });
  return members.some(([, member]) => canChange(member, owner))
    ? php.newObject(runtimeClass('JsObject'), php.array(entries))
    : php.cast('object', php.array(entries));
}
