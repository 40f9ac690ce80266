// The parameters that the program declares for what a call names: `$list` for `fill(a)`, given `function fill($list)`.
import {
  isFunction,
  targetOf,
  typeDeclarationsOf,
  unwrap,
  type Node,
  type State,
  type t,
  type Variable,
} from 'tusk-php/plugin';
import { parameterNodesOf } from './host-methods.ts';

export type Invocation = t.CallExpression | t.OptionalCallExpression | t.NewExpression;

/** The constructor that a class of the program, or a declared one, has or inherits. */
function constructorOf(type: Variable, state: State, depth = 0): Node | undefined {
  const own = typeDeclarationsOf(type)
    .flatMap(({ body }) => body.body as Node[])
    .findLast((member) => (member as t.ClassMethod).kind === 'constructor');
  const base = state.facts.typeNames
    .basesOf(type)
    .find((each): each is Variable => typeof each === 'object' && each.kind === 'class');
  return own ?? (base && depth < 100 ? constructorOf(base, state, depth + 1) : undefined);
}

/** The function that a variable or property is declared to hold. */
function signatureIn(node: Node | undefined): Node | undefined {
  if (!node || isFunction(node) || /^TS(Declare|MethodSignature)/.test(node.type)) return node;
  const container = (node.type === 'VariableDeclarator' ? node.id : targetOf(node)) as t.Identifier;
  const type = (container.typeAnnotation as t.TSTypeAnnotation | undefined)?.typeAnnotation;
  const value = (node as t.VariableDeclarator).init ?? (node as t.ClassProperty).value;
  if (type?.type === 'TSFunctionType') return type;
  return value && isFunction(unwrap(value)) ? unwrap(value) : undefined;
}

/** The parameters of what is called, if the program declares that. */
export function declaredParameters(call: Invocation, state: State): Node[] {
  const { scopes, classes } = state.facts;
  const callee = call.callee.type === 'Super' ? classes.around(call)?.node.superClass : call.callee;
  const type =
    callee && (call.type === 'NewExpression' || call.callee.type === 'Super')
      ? state.facts.typeNames.typeNamed(callee, call)
      : undefined;
  const signature =
    typeof type === 'object'
      ? constructorOf(type, state)
      : signatureIn(
          scopes.variableOf(call.callee)?.declarations.at(-1) ?? state.facts.members.declarationOf(call.callee)?.node,
        );
  return signature ? parameterNodesOf(signature) : [];
}
