import {
  contains,
  definePlugin,
  isFunctionLiteral,
  localVariable,
  NameTable,
  perProgram,
  php,
  type Expression,
  type Local,
  type Node,
  type Path,
  type State,
  type t,
  type Variable,
} from 'tusk-php/plugin';
import { VARIABLES as SUPERGLOBALS } from '../../shared/code/php-constructs.ts';
import { pctMemberOf } from '../../shared/pct/call.ts';
import { currentFrame, type Frame } from './frames.ts';
import { className, fullName, isCapitalized, plainName } from './spelling.ts';

const holdsValue = ({ kind }: Variable) => kind === 'var' || kind === 'let' || kind === 'const';

/** Whether a use of the name is the argument of `Pct.asVar` or `Pct.const`. */
export function isGivenTo(member: 'asVar' | 'const', use: Node, state: State): boolean {
  return pctMemberOf(state.facts.scopes.consumerOf(use)[0], state) === member;
}

/** PHP allows `const` and a hoisted function only directly in a file or namespace. */
function isOutermost(declaration: Node, state: State): boolean {
  const { parents } = state.facts.scopes;
  let holder = parents.get(declaration);
  while (holder && /^(VariableDeclaration|Export\w+)$/.test(holder.type)) holder = parents.get(holder);
  return holder?.type === 'Program' || holder?.type === 'TSModuleBlock';
}

function isPhpConstantVariable(variable: Variable, state: State): boolean {
  if (!holdsValue(variable) || SUPERGLOBALS.test(variable.name)) return false;
  if (variable.isAmbient) return state.plan.host.isConstant(variable.declarations.at(-1), variable.name);
  const isUsedWith = (member: 'asVar' | 'const') => variable.references.some((use) => isGivenTo(member, use, state));
  const declarator = variable.declarations.find(({ type }) => type === 'VariableDeclarator') as
    t.VariableDeclarator | undefined;
  if (declarator?.id.type !== 'Identifier' || !isOutermost(declarator, state)) return false;
  return isCapitalized(variable.name) ? !isUsedWith('asVar') : !!declarator.init && isUsedWith('const');
}

const constants = perProgram(
  (state) =>
    new Set(
      state.facts.scopes.variables.filter((variable) => variable.isTopLevel && isPhpConstantVariable(variable, state)),
    ),
);

export const isConstantVariable = (variable: Variable, state: State): boolean => constants(state).has(variable);

/** A function that PHP declares by name. Any other is a closure in a variable. */
export function isNamedFunction(variable: Variable | undefined, state: State): boolean {
  const isDeclaration = (node: Node) => node.type === 'FunctionDeclaration' && isOutermost(node, state);
  return variable?.kind === 'function' && (variable.isAmbient || variable.declarations.some(isDeclaration));
}

/** PHP has one set of global variables, so those of different modules can need different names. */
const globalNames = perProgram((state) => {
  const names = new NameTable();
  const isGlobal = (variable: Variable) =>
    variable.isTopLevel &&
    (holdsValue(variable) || variable.kind === 'function') &&
    !isConstantVariable(variable, state) &&
    !isNamedFunction(variable, state);
  const rank = (variable: Variable) => (variable.isAmbient ? 0 : variable.scope.namespace ? 2 : 1);
  const globals = state.facts.scopes.variables.filter(isGlobal).toSorted((a, b) => rank(a) - rank(b));
  const byVariable = new Map(
    globals.map((variable) => [
      variable,
      names.unique('global', plainName(variable.name).replace(/^this$/, 'this_'), true),
    ]),
  );
  return { byVariable, taken: new Set(byVariable.values()) };
});

const locals = new WeakMap<Variable, Local>();

/** A closure copies what it uses, unless the name starts with `$` or has no value yet when the closure is made. */
function captureOf(variable: Variable, state: State): Local['capture'] {
  if (variable.name.startsWith('$')) return 'reference';
  const isInClosure = (use: Node) => {
    const { node, file } = state.facts.scopes.routineOf(use);
    return (
      file === variable.file &&
      (isFunctionLiteral(node) || (node.type === 'FunctionDeclaration' && !isOutermost(node, state)))
    );
  };
  const isEarly = variable.references.some((use) => use.start! < variable.declarations[0].start! && isInClosure(use));
  return variable.kind === 'function' || isEarly ? undefined : 'value';
}

export function localFor(variable: Variable, state: State): Local {
  if (!locals.has(variable)) {
    const { byVariable, taken } = globalNames(state);
    let name = byVariable.get(variable) ?? plainName(variable.name);
    // In the file's own code, the variable of a block or an inlined callback must not overwrite a global.
    if (!byVariable.has(variable) && currentFrame(state).kind === 'file') while (taken.has(name)) name += '_';
    locals.set(variable, { name, isFixed: byVariable.has(variable), capture: captureOf(variable, state) });
  }
  return locals.get(variable)!;
}

export function globalVariable(name: string, at: Node, state: State): Expression {
  const frame = currentFrame(state);
  if (frame.kind === 'file' || SUPERGLOBALS.test(name)) return php.variable(name);
  if (frame.kind === 'loaded') return php.offset(php.variable('GLOBALS'), php.string(name));
  if (frame.isInMethod && !frame.globals.has(name)) {
    state.warn(at, `This method uses the global variable $${name}.`, {
      code: 'PRATPHALL',
      hint: 'Pass it as an argument, or make it a static property.',
    });
  }
  frame.globals.add(name);
  return php.variable(name);
}

function valueOfType(variable: Variable, node: Node, state: State): Expression {
  const type = state.facts.typeNames.typeNamed(node, node);
  const name = type && className(type, state);
  if (name) return php.classConstant(name, 'class');
  const what = type ? 'exists only for the checker' : 'is a PHP namespace, which is not a value';
  return state.error(node, `"${variable.name}" ${what}.`, { code: 'PRATPHALL' });
}

/** A closure that assigns to its copy of a variable, where the code outside reads the variable afterwards. */
function warnOfLostWrite(variable: Variable, write: Node, { kind, node: closure }: Frame, state: State): void {
  if (kind !== 'closure' || contains(closure, variable.declarations[0] ?? write)) return;
  if (variable.writes.find((each) => contains(closure, each)) !== write) return;
  const isReadLater = variable.references.some((use) => use.start! >= closure.end! && !variable.writes.includes(use));
  if (!isReadLater) return;
  state.warn(write, `This closure changes only its own copy of "${variable.name}".`, {
    code: 'PRATPHALL',
    hint: `Name the variable $${variable.name}, so that it is captured by reference.`,
  });
}

export function codeOf(variable: Variable, node: Node, state: State): Expression {
  if (isNamedFunction(variable, state)) return php.callable(fullName(variable, 'function', state));
  if (variable.kind === 'enumMember') {
    const known = variable.isAmbient ? state.plan.constants.ofEnumMember(variable) : undefined;
    return known === undefined
      ? php.classConstant(fullName(variable.owner!, 'class', state), plainName(variable.name))
      : php.literal(known);
  }
  const isInterfaceValue =
    variable.isAmbient && variable.declarations.some(({ type }) => type === 'TSInterfaceDeclaration');
  if (isInterfaceValue || (!holdsValue(variable) && variable.kind !== 'function' && variable.kind !== 'parameter'))
    return valueOfType(variable, node, state);
  if (isConstantVariable(variable, state)) {
    const isAssigned = variable.writes.includes(node);
    return isAssigned
      ? state.error(node, `"${variable.name}" is a constant, since its name is in capitals.`, {
          code: 'PRATPHALL',
          hint: 'Rename it, or use it through Pct.asVar.',
        })
      : php.constant(fullName(variable, 'const', state));
  }
  const local = localFor(variable, state);
  const frame = currentFrame(state);
  const isInSight = frame.kind === 'file' || (frame.seesFile && variable.file === state.source && !variable.isAmbient);
  if (local.isFixed && !isInSight) return globalVariable(local.name, node, state);
  if (local.capture === 'value') warnOfLostWrite(variable, node, frame, state);
  return localVariable(local);
}

/** A name that the program declares → `$name`, `NAME` or `name(...)`, with `global $name` where a function needs it. */
export default definePlugin(() => ({
  name: 'variables',
  visitor: {
    'Identifier|MemberExpression|OptionalMemberExpression'({ node }: Path, state: State) {
      const variable = state.facts.scopes.resolved.get(node);
      const isList =
        (node as t.Identifier).name === 'arguments' &&
        (!variable?.identifier || node.start! < variable.identifier.start!);
      if (!isList) return variable && codeOf(variable, node, state);
      // A `var arguments` further down is the same variable.
      return localVariable(
        (currentFrame(state).arguments ??= variable?.identifier ? localFor(variable, state) : { name: 'arguments' }),
      );
    },
  },
}));
