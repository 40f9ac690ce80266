// PHP wants an override to accept all that its base does, so the methods of one name share their hints.
import {
  parametersOf,
  perProgram,
  phpClass,
  runtimeMembers,
  type Node,
  type PhpMethod,
  type State,
  type t,
} from 'tusk-php/plugin';
import { overriddenMethod } from '../interop/signatures.ts';
import { isJavaScriptName } from '../modules/host-names.ts';

export interface Family {
  /** The method and its namesakes in its bases and their subclasses. */
  methods: Node[];
  /** Those that it overrides. */
  bases: Node[];
  /** It overrides a method of the runtime. */
  isForeign: boolean;
  /** The method of PHP's library, or of declared PHP code, that it overrides or implements. */
  library?: PhpMethod;
}

const families = perProgram(() => new Map<Node, Family>());
/** By the topmost of them, so that all in a family have the same list. */
const namesakes = perProgram(() => new Map<Node, Node[]>());

export function familyOf(node: Node, state: State): Family {
  if (!families(state).has(node)) families(state).set(node, findFamily(node, state));
  return families(state).get(node)!;
}

function findFamily(node: Node, state: State): Family {
  const { classes } = state.analysis;
  const isMethod = /^(ClassMethod|TSDeclareMethod)$/.test(node.type) && (node as t.ClassMethod).kind !== 'constructor';
  const key = isMethod ? state.facts.keyOf(node) : undefined;
  if (key === undefined) return { methods: [node], bases: [], isForeign: false };
  const { kind, static: isStatic } = node as t.ClassMethod;
  const info = classes.around(node)!;
  const namesake = ({ members, statics }: typeof info) => {
    const member = (isStatic ? statics : members).get(key);
    return (
      (kind === 'get' ? member?.getter : kind === 'set' ? member?.setter : member?.kind === 'method' && member.node) ||
      []
    );
  };
  const top = info.lineage.findLast((each) => [namesake(each)].flat().length > 0) ?? info;
  const { globalBase } = info.root;
  const interfaces = info.lineage
    .flatMap((each) => each.node.implements ?? [])
    .map((item) => state.facts.globalNameOf(nameAsExpression((item as t.TSExpressionWithTypeArguments).expression)));
  const library =
    [globalBase, ...interfaces]
      .flatMap((name) =>
        name && !isJavaScriptName(name)
          ? (phpClass(name.replace(/^PHP\./, '').replaceAll('.', '\\'))?.methods ?? [])
          : [],
      )
      .find(({ name }) => name === key) ?? overriddenMethod(info, key, state);
  const isForeign = !!globalBase && runtimeMembers(globalBase).has(`${isStatic ? '::' : ''}${key}()`);
  const [first = node] = [namesake(top)].flat();
  if (!namesakes(state).has(first)) namesakes(state).set(first, top.family.flatMap(namesake));
  return { methods: namesakes(state).get(first)!, bases: info.lineage.slice(1).flatMap(namesake), isForeign, library };
}

/** `A.B` in a type, as the expression that it would be in code. */
export function nameAsExpression(name: t.TSEntityName): t.Expression {
  return name.type === 'Identifier'
    ? name
    : { type: 'MemberExpression', object: nameAsExpression(name.left), property: name.right, computed: false };
}

export const hasRest = (node: Node): boolean => parametersOf(node).at(-1)?.type === 'RestElement';
