// A name that the program declares → `$name`, `NAME` or `name(...)`, with `global $name` where a function needs it.
import {
  contains,
  definePlugin,
  isFunctionLiteral,
  localVariable,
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
import { currentFrame, Frame } from './frames.ts';
import { className, fullName } from './full-names.ts';
import { plainName } from './spelling.ts';
import { globalNames, holdsValue, isConstantVariable, isNamedFunction, isOutermost } from './storage.ts';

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

function enumMember(member: Variable, state: State): Expression {
  const known = member.isAmbient ? state.plan.constants.ofEnumMember(member) : undefined;
  return known === undefined
    ? php.classConstant(fullName(member.owner!, 'class', state), plainName(member.name))
    : php.literal(known);
}

function constant(variable: Variable, node: Node, state: State): Expression {
  if (!variable.writes.includes(node)) return php.constant(fullName(variable, 'const', state));
  return state.error(node, `"${variable.name}" is a constant, since its name is in capitals.`, {
    code: 'PRATPHALL',
    hint: 'Rename it, or use it through Pct.asVar.',
  });
}

/** It names a class or a module. `tusk declare` gives each PHP interface a value of the same name. */
function namesType(variable: Variable): boolean {
  if (variable.isAmbient && variable.declarations.some(({ type }) => type === 'TSInterfaceDeclaration')) return true;
  return !holdsValue(variable) && variable.kind !== 'function' && variable.kind !== 'parameter';
}

export function codeOf(variable: Variable, node: Node, state: State): Expression {
  if (isNamedFunction(variable, state)) return php.callable(fullName(variable, 'function', state));
  if (variable.kind === 'enumMember') return enumMember(variable, state);
  if (namesType(variable)) return valueOfType(variable, node, state);
  if (isConstantVariable(variable, state)) return constant(variable, node, state);
  const local = localFor(variable, state);
  const frame = currentFrame(state);
  const isInSight = frame.kind === 'file' || (frame.seesFile && variable.file === state.source && !variable.isAmbient);
  if (local.isFixed && !isInSight) return globalVariable(local.name, node, state);
  if (local.capture === 'value') warnOfLostWrite(variable, node, frame, state);
  return localVariable(local);
}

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
