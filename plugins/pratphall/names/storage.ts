// What a variable is in PHP: `var LIMIT = 1` is a constant, a function at the top of a file is a PHP function, and any
// other name at the top is a global variable.
import { NameTable, type Node, type t, type Variable } from 'tusk-php/plugin';
import { VARIABLES as SUPERGLOBALS } from '../../shared/code/php-constructs.ts';
import { pctMemberOf } from '../../shared/pct/call.ts';
import { planned, type Program } from './planned.ts';
import { isCapitalized, plainName } from './spelling.ts';

export const holdsValue = ({ kind }: Variable) => kind === 'var' || kind === 'let' || kind === 'const';

/** Whether a use of the name is the argument of `Pct.asVar` or `Pct.const`. */
function isGivenTo(member: 'asVar' | 'const', use: Node, state: Program): boolean {
  return pctMemberOf(state.facts.scopes.consumerOf(use)[0], state) === member;
}

/** PHP allows `const` and a hoisted function only directly in a file or namespace. */
export function isOutermost(declaration: Node, state: Program): boolean {
  const { parents } = state.facts.scopes;
  let container = parents.get(declaration);
  while (container && /^(VariableDeclaration|Export\w+)$/.test(container.type)) container = parents.get(container);
  return container?.type === 'Program' || container?.type === 'TSModuleBlock';
}

function isPhpConstantVariable(variable: Variable, state: Program): boolean {
  if (!holdsValue(variable) || SUPERGLOBALS.test(variable.name)) return false;
  if (variable.isAmbient) return state.plan.host.isConstant(variable.declarations.at(-1), variable.name);
  const isUsedWith = (member: 'asVar' | 'const') => variable.references.some((use) => isGivenTo(member, use, state));
  const declarator = variable.declarations.find(({ type }) => type === 'VariableDeclarator') as
    t.VariableDeclarator | undefined;
  if (declarator?.id.type !== 'Identifier' || !isOutermost(declarator, state)) return false;
  return isCapitalized(variable.name) ? !isUsedWith('asVar') : !!declarator.init && isUsedWith('const');
}

const constants = planned(
  (state) =>
    new Set(
      state.facts.scopes.variables.filter((variable) => variable.isTopLevel && isPhpConstantVariable(variable, state)),
    ),
);

export const isConstantVariable = (variable: Variable, state: Program): boolean => constants(state).has(variable);

/** A function that PHP declares by name. Any other is a closure in a variable. */
export function isNamedFunction(variable: Variable | undefined, state: Program): boolean {
  const isDeclaration = (node: Node) => node.type === 'FunctionDeclaration' && isOutermost(node, state);
  return variable?.kind === 'function' && (variable.isAmbient || variable.declarations.some(isDeclaration));
}

/** PHP has one set of global variables, so those of different modules can need different names. */
export const globalNames = planned((state) => {
  const names = new NameTable();
  const isGlobal = (variable: Variable) =>
    variable.isTopLevel &&
    (holdsValue(variable) || variable.kind === 'function') &&
    !isConstantVariable(variable, state) &&
    !isNamedFunction(variable, state);
  const rank = (variable: Variable) => (variable.isAmbient ? 0 : 1 + Number(!!variable.scope.namespace));
  const globals = state.facts.scopes.variables.filter(isGlobal).toSorted((a, b) => rank(a) - rank(b));
  const byVariable = new Map(
    globals.map((variable) => [
      variable,
      names.unique('global', plainName(variable.name).replace(/^this$/, 'this_'), true),
    ]),
  );
  return { byVariable, taken: new Set(byVariable.values()) };
});
