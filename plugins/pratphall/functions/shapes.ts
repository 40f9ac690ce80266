// The PHP signature of a function. That of a method must accept all that the methods which it overrides do.
import { targetOf, writtenKey, type Node, type PhpParameter, type State, type t, type Variable } from 'tusk-php/plugin';
import { isMethod } from '../names/members.ts';
import { isErased } from '../names/spelling.ts';
import {
  hostMethodsOf,
  methodsNamed,
  parameterNodesOf,
  parametersFor,
  type HostMethod,
} from '../types/host-methods.ts';
import { hintOf } from './hints.ts';

export interface Shape {
  /** The declared parameters, then those that only pad the list. */
  params: PhpParameter[];
  /** What it overrides in PHP code. */
  hosts: HostMethod[];
}

const shapes = new WeakMap<Node, Shape>();

export function containerOf(method: Node, state: State): Node | undefined {
  return isMethod(method)
    ? state.facts.members.named(writtenKey(method) ?? '').find(({ node }) => node === method)?.container
    : undefined;
}

/** A class answers for the interfaces of the subclasses that inherit its method. */
function typesBoundBy(container: Node, key: string, state: State): Variable[] {
  const { scopes, classes } = state.facts;
  const heirs = classes.all.get(container)?.family.filter((info) => info.find(key)?.owner.node === container) ?? [];
  return [...new Set([container, ...heirs.map(({ node }) => node)])].flatMap(
    (node) => scopes.resolved.get((node as t.ClassDeclaration).id ?? node) ?? [],
  );
}

function fitTo(params: PhpParameter[], base: PhpParameter[]): void {
  const last = base.at(-1);
  params.forEach((param, index) => {
    const original = base[index] ?? (last?.variadic ? last : undefined);
    param.optional ||= original?.optional ?? true;
    if (original) param.byRef = original.byRef;
    if (original && original.type !== param.type) param.type = undefined;
  });
  if (params.at(-1)?.variadic) return;
  const missing = base.slice(last?.variadic ? Math.min(params.length, base.length - 1) : params.length);
  params.push(...missing.map((original) => ({ ...original, optional: true, type: undefined })));
}

/** `signatures` are the overloads of a method that has no body, or else the one function. */
export function shapeOf(signatures: Node[], state: State): Shape {
  const [node] = signatures;
  if (shapes.has(node)) return shapes.get(node)!;
  const container = containerOf(node, state);
  const nodes = parameterNodesOf(node);
  const hasHints = state.options.typeHint !== false && signatures.length === 1;
  const params = parametersFor(signatures).map((param, index) => {
    const annotation =
      hasHints && !param.variadic
        ? ((targetOf(nodes[index]) as t.Identifier).typeAnnotation as t.TSTypeAnnotation | undefined)
        : undefined;
    return {
      ...param,
      type: hintOf(annotation?.typeAnnotation, node.type === 'TSMethodSignature' ? container! : nodes[index], state),
    };
  });
  const shape: Shape = { params, hosts: [] };
  shapes.set(node, shape);
  if (!container) return shape;

  const key = writtenKey(node)!;
  const types = typesBoundBy(container, key, state);
  const bases = types
    .flatMap((type) => state.facts.typeNames.ancestorsOf(type))
    .filter(
      (base): base is Variable =>
        typeof base === 'object' &&
        !types.includes(base) &&
        !state.facts.typeNames.isExternal(base) &&
        !isErased(base, state),
    );
  for (const base of new Set(bases)) {
    const overridden = emittedSignatures(base, key).filter(
      (each) => (each as t.ClassMethod).accessibility !== 'private',
    );
    if (overridden.length > 0) fitTo(params, shapeOf(overridden, state).params);
  }
  shape.hosts = types.flatMap((type) => hostMethodsOf(type, key, state));
  for (const host of shape.hosts)
    fitTo(
      params,
      host.params.map((param) => ({ ...param, type: undefined })),
    );
  return shape;
}

/** The signatures that make up the PHP method of a type: the one with a body, or else all that are not optional. */
export function emittedSignatures(type: Variable, key: string): Node[] {
  const all = methodsNamed(type, key);
  const implemented = all.filter((each) => (each as t.ClassMethod).body);
  return implemented.length > 0
    ? implemented.slice(0, 1)
    : all.filter((each) => !(each as t.TSMethodSignature).optional);
}
