// Methods, with the return types that the PHP methods which they override ask for.
import {
  canComplete,
  libraryHint,
  parametersOf,
  php,
  returnsOf,
  writtenKey,
  type Node,
  type Path,
  type Php,
  type State,
  type t,
} from 'tusk-php/plugin';
import { shapeOf } from '../functions/shapes.ts';
import { parameterFor, partsOf } from '../functions/signatures.ts';
import { accessorName, hasTag, isMethod, methodName, propertyName } from '../names/members.ts';
import type { HostMethod } from '../types/host-methods.ts';
import { mayReturnNull } from '../types/nulls.ts';
import { visibilityOf } from './fields.ts';

/** By magic method: how many parameters PHP insists on. */
const MAGIC: Record<string, number | undefined> = {
  toString: 0,
  __destruct: 0,
  __clone: 0,
  __sleep: 0,
  __wakeup: 0,
  __serialize: 0,
  __debugInfo: 0,
  __get: 1,
  __isset: 1,
  __unset: 1,
  __unserialize: 1,
  __set_state: 1,
  __set: 2,
  __call: 2,
  __callStatic: 2,
  __invoke: undefined,
};
const RENAMED: Record<string, string> = { __construct: 'constructor', __tostring: 'toString' };

function faultOfMagic(node: t.ClassMethod, key: string, state: State): string | undefined {
  if (Object.hasOwn(RENAMED, key.toLowerCase())) return `"${key}" is written \`${RENAMED[key.toLowerCase()]}\`.`;
  if (!Object.hasOwn(MAGIC, key) || !methodName(key, state, node).startsWith('__')) return undefined;
  const isStatic = key === '__callStatic' || key === '__set_state';
  const count = MAGIC[key] ?? parametersOf(node).length;
  if (visibilityOf(node) !== 'public') return `The magic method "${key}" must be public.`;
  if (!!node.static !== isStatic) return `The magic method "${key}" must ${isStatic ? '' : 'not '}be static.`;
  return parametersOf(node).length === count
    ? undefined
    : `The magic method "${key}" takes ${count} ${count === 1 ? 'parameter' : 'parameters'}.`;
}

/** Whether PHP would accept all that a body returns, and change none of it. */
function fits(node: t.ClassMethod, type: string, state: State): boolean {
  if (!node.body) return true;
  const returns = returnsOf(node);
  if (type === 'void' || type === 'never') return !node.generator && returns.every(({ argument }) => !argument);
  if (node.generator) return /^(Traversable|Iterator|Generator|iterable|mixed)$/.test(type);
  const alwaysGivesValue = !canComplete(node.body) && returns.every(({ argument }) => argument);
  const isTyped = returns.every(({ argument }) => argument && !state.facts.typeOf(argument).isAny);
  return alwaysGivesValue && (type === 'mixed' || (isTyped && (/^\?|null/.test(type) || !mayReturnNull(node, state))));
}

/**
 * A type that the library only announces, or that is taken from a `declare`, is given only if it suits all methods
 * that override the same one, since a subclass could not leave it out again.
 */
function returnTypeOf(
  hosts: HostMethod[],
  key: string,
  state: State,
): { returnType?: string; attributes?: Php.AttrGroup[] } {
  const host = hosts.find(({ returnType }) => returnType);
  if (!host) return {};
  const methods = state.facts.members
    .named(key)
    .flatMap(({ node }) =>
      isMethod(node) &&
      (node as t.ClassMethod).body &&
      shapeOf([node], state).hosts.some(({ declaredIn }) => declaredIn === host.declaredIn)
        ? [node]
        : [],
    );
  const isOptional = host.isTentative || host.isGuessed;
  if (!isOptional || methods.every((method) => fits(method as t.ClassMethod, host.returnType!, state)))
    return { returnType: libraryHint(host.returnType) };
  return hosts.some(({ isTentative }) => isTentative) ? { attributes: [php.attribute('\\ReturnTypeWillChange')] } : {};
}

function headOf(signatures: Node[], state: State) {
  const node = signatures[0] as t.ClassMethod;
  const key = writtenKey(node) ?? '';
  const isAccessor = node.kind === 'get' || node.kind === 'set';
  const name = isAccessor ? accessorName(node.kind as 'get', propertyName(key, state)) : methodName(key, state, node);
  if (!php.isIdentifier(name)) state.error(node.key, 'A PHP method needs a plain name.', { code: 'UNSUPPORTED' });
  const fault = faultOfMagic(node, key, state);
  if (fault) state.error(node.key, fault, { code: 'PRATPHALL' });
  const { hosts } = shapeOf(signatures, state);
  const final = hosts.find(({ isFinal }) => isFinal);
  if (final)
    state.error(node.key, `${final.declaredIn}::${final.name}() is final in PHP.`, {
      code: 'PRATPHALL',
      hint: 'Give the method another name.',
    });
  const isPublic = hosts.some(({ visibility }) => visibility === 'public');
  const options = {
    visibility: isPublic ? 'public' : visibilityOf(node),
    isStatic: !!node.static,
    isFinal: hasTag(node, 'final'),
    ...returnTypeOf(hosts, key, state),
  } as const;
  // Under `keepGoing` a method that PHP refuses is left out, so that its class still loads.
  const isRefused = !php.isIdentifier(name) || !!fault || !!final;
  return { name: isRefused ? 'refused' : name, options, isRefused };
}

export function writtenMethod(path: Path, state: State): Php.Method | [] {
  const { name, options, isRefused } = headOf([path.node], state);
  const method = php.method(name, { ...options, ...partsOf(path, 'method', state) });
  return isRefused ? [] : method;
}

/** An abstract method, or one of an interface, from all of its overloads. */
export function bodilessMethod(signatures: Node[], state: State): Php.Method[] {
  const { name, options, isRefused } = headOf(signatures, state);
  if (isRefused) return [];
  const params = shapeOf(signatures, state).params.map((param) => parameterFor(param));
  return [
    php.method(name, {
      ...options,
      params,
      isFinal: false,
      isAbstract: signatures[0].type === 'TSDeclareMethod',
      byRef: writtenKey(signatures[0])?.startsWith('$'),
    }),
  ];
}
