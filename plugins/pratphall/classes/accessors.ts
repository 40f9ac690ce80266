// Getters and setters are methods, which PHP's `__get`, `__set` and `__isset` lead to.
import {
  localOf,
  localVariable,
  php,
  type ClassInfo,
  type Expression,
  type Php,
  type State,
  type Statement,
} from 'tusk-php/plugin';
import { accessorName, propertyName } from '../names/members.ts';

const HOOKS = { __get: ['name'], __set: ['name', 'value'], __isset: ['name'] };
type Hook = keyof typeof HOOKS;

function accessorsFor(hook: Hook, info: ClassInfo) {
  return [...info.members.values()].filter((member) => (hook === '__set' ? member.setter : member.getter));
}

function dispatch(hook: Hook, info: ClassInfo, [name, value]: Expression[], state: State): Statement[] {
  return accessorsFor(hook, info).map(({ key }) => {
    const property = propertyName(key, state);
    const call = php.methodCall(
      php.variable('this'),
      accessorName(hook === '__set' ? 'set' : 'get', property),
      ...(hook === '__set' ? [value] : []),
    );
    const action =
      hook === '__set'
        ? [php.statement(call), php.returnValue()]
        : php.returnValue(hook === '__get' ? call : php.bin('!==', call, php.nullValue()));
    return php.ifElse(php.bin('===', name, php.string(property)), action);
  });
}

/** What PHP does with a name that is no accessor. */
function fallback(hook: Hook, info: ClassInfo, args: Expression[]): Statement {
  const isInherited = info.lineage
    .slice(1)
    .some((base) => base.members.has(hook) || accessorsFor(hook, base).length > 0);
  const property = php.property(php.variable('this'), args[0]);
  const plain = {
    __get: () => property,
    __set: () => php.assign(property, args[1]),
    __isset: () => php.boolean(false),
  };
  const action = isInherited ? php.staticCall('parent', hook, ...args) : plain[hook]();
  return hook === '__set' ? php.statement(action) : php.returnValue(action);
}

/** Adds the hooks to the members, or the accessors to the hooks that the class has itself. */
export function withHooks(members: Php.Member[], info: ClassInfo, state: State): Php.Member[] {
  const added = (Object.keys(HOOKS) as Hook[]).flatMap((hook) => {
    if (accessorsFor(hook, info).length === 0) return [];
    const own = members.find((member): member is Php.Method => member.kind === 'method' && member.name.name === hook);
    const args = own?.body
      ? own.arguments.map(({ name }) => localVariable(localOf(name)!))
      : HOOKS[hook].map((name) => php.variable(name));
    const body = dispatch(hook, info, args, state);
    if (own?.body) own.body = php.block([...body, ...own.body.children]);
    return own ? [] : [php.method(hook, { params: HOOKS[hook], body: [...body, fallback(hook, info, args)] })];
  });
  return [...members, ...added];
}
