// What the program passes to each parameter.
import {
  append,
  isMember,
  parametersOf,
  targetOf,
  traverseFast,
  unwrap,
  type ClassInfo,
  type Node,
  type t,
} from 'tusk-php/plugin';
import { planned, type Program } from '../names/planned.ts';

const constructorOf = (info: ClassInfo | undefined) =>
  info?.lineage.find(({ constructorNode }) => constructorNode)?.constructorNode;

/** The methods of the program that a call can reach: the one that it names, and those that override that. */
function methodsBehind(callee: t.MemberExpression | t.OptionalMemberExpression, state: Program): Node[] {
  const { facts } = state;
  const declared = state.facts.members.declarationOf(callee);
  if (!declared && facts.symbolOf(callee)) return [];
  const type = facts.scopes.resolved.get((declared?.container as t.ClassDeclaration | undefined)?.id ?? callee);
  return state.facts.members.named(facts.keyOf(callee) ?? '').flatMap(({ node, container }) => {
    const heir = facts.classes.all.get(container)?.variable;
    const isReached =
      !declared ||
      container === declared.container ||
      (heir && type && state.facts.typeNames.ancestorsOf(heir).includes(type));
    return isReached ? [node] : [];
  });
}

function targetsOf(call: t.CallExpression | t.NewExpression, state: Program): (Node | undefined)[] {
  const { scopes, classes } = state.facts;
  const callee = unwrap(call.callee);
  if (callee.type === 'Super') return [constructorOf(classes.around(call)?.base)];
  const variable = scopes.resolved.get(callee);
  if (variable && call.type === 'NewExpression')
    return variable.declarations.map((node) => constructorOf(classes.all.get(node)));
  if (variable) return [classes.functionIn(variable)];
  return isMember(callee) ? methodsBehind(callee, state) : [callee];
}

const passed = planned((state) => {
  const byParameter = new Map<Node, Node[]>();
  const add = (call: Node) => {
    if (call.type !== 'CallExpression' && call.type !== 'NewExpression') return;
    for (const target of targetsOf(call, state)) {
      if (!target || !('params' in target)) continue;
      const parameters = parametersOf(target as t.Function).slice(0, call.arguments.length);
      parameters.forEach((parameter, index) => {
        if (parameter.type !== 'RestElement') append(byParameter, targetOf(parameter), call.arguments[index]);
      });
    }
  };
  for (const { ast, isDeclaration } of state.facts.project.files) if (!isDeclaration) traverseFast(ast.program, add);
  return byParameter;
});

/** The arguments that the calls in the program's own files give for a parameter. */
export function argumentsFor(parameter: Node, state: Program): Node[] {
  return passed(state).get(targetOf(parameter)) ?? [];
}
