// What a value is in PHP, as far as its static type tells.
import { isCall, phpFunction, presentParts, unwrap, type Node, type State, type StaticType, type TypePart } from '../../compiler.ts';

/** `indexable` is an object that takes brackets. */
export type Kind = 'string' | 'number' | 'boolean' | 'list' | 'assoc' | 'function' | 'regexp' | 'indexable' | 'object' | 'any';

const isNamed = ({ symbol, bases = [] }: TypePart, name: string) => [symbol, ...bases].some((type) => type?.qualifiedName === name && type.origin !== 'program');

function kindOfPart(part: TypePart): Kind {
  if (part.kind === 'array') return isNamed(part, 'Pct.PhpAssocArray') ? 'assoc' : 'list';
  if (part.kind !== 'object') return /^(string|number|boolean|function)$/.test(part.kind) ? (part.kind as Kind) : 'any';
  if (isNamed(part, 'IArguments')) return 'list';
  if (isNamed(part, 'RegExp')) return 'regexp';
  return isNamed(part, 'String') ? 'string' : isNamed(part, 'Number') ? 'number' : part.hasIndexSignature ? 'indexable' : 'object';
}

export function kindOfType(type: StaticType | undefined): Kind {
  const kinds = new Set(type ? presentParts(type).map(kindOfPart) : []);
  if (kinds.has('assoc')) kinds.delete('list');
  return kinds.size === 1 ? [...kinds][0] : 'any';
}

/** PHP's library is declared to give `any` where it has several results, such as `array|string`. */
function mayBeLibraryArray(wrapped: Node, state: State): boolean {
  const node = state.analysis.bindings.resolved.get(wrapped)?.constantValue ?? wrapped;
  const name = isCall(node) ? state.analysis.globalNameOf(node.callee) : undefined;
  return /^(?!.*[A-Z]|.*object).*array/.test((name && phpFunction(name)?.returnType) || '');
}

export function kindOf(node: Node, state: State): Kind {
  const type = state.analysis.typeOf(node);
  // The checker narrows to `never` where TypeScript 0.8, which did not narrow, kept the declared type.
  const declared = type.parts.length === 0 ? state.analysis.bindings.variableOf(node)?.identifier : undefined;
  return kindOfType(declared ? state.analysis.typeOf(declared) : type);
}

export const isArray = (kind: Kind): boolean => kind === 'list' || kind === 'assoc';

/** Whether `value[key]` is `$value[$key]`, and not `$value->$key`. */
export function takesBrackets(node: Node, state: State): boolean {
  const kind = kindOf(node, state);
  return isArray(kind) || kind === 'string' || kind === 'indexable' || (kind === 'any' && unwrap(node) === node && mayBeLibraryArray(node, state));
}
