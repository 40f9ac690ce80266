// A name that the program declares → `$name`, `NAME`, `Module::$name` or `name(...)`, by its storage.
import {
  definePlugin,
  localVariable,
  php,
  type Expression,
  type Node,
  type Path,
  type State,
  type Variable,
} from 'tusk-php/plugin';
import { classValue } from '../../shared/code/calls.ts';
import { constantOf } from './constants.ts';
import { membersObject } from './members-object.ts';

function functionValue(name: string, variable: Variable, { facts, plan, operations }: State): Expression {
  const fn = facts.classes.functionIn(variable)!;
  return operations.declaredFunctionValue(
    plan.interop.isAlwaysRedirected ? plan.interop.nameInProgram(fn, name) : name,
    fn,
  );
}

function hostVariable(variable: Variable, at: Node, state: State): Expression {
  const { host, constants } = state.plan;
  const name = host.nameOf(variable);
  if (variable.kind === 'function') return php.callable(name);
  if (variable.kind === 'class') return classValue(name);
  if (variable.kind === 'enumMember') return php.literal(constants.ofEnumMember(variable));
  if (variable.members)
    return state.error(at, `"${variable.name}" is a PHP namespace, which is not a value.`, {
      code: 'UNSUPPORTED',
      hint: 'Use its members by name.',
    });
  if (host.isConstant(variable.declarations.at(-1), variable.name)) return php.constant(name);
  return php.offset(php.variable('GLOBALS'), php.string(variable.name));
}

function storedVariable(variable: Variable, state: State): Expression {
  const storage = state.plan.names.storageOf(variable);
  switch (storage.kind) {
    case 'local':
      return localVariable(state.plan.locals.of(variable));
    case 'function':
      return functionValue(storage.name, variable, state);
    case 'method':
      return functionValue(`${storage.className}::${storage.name}`, variable, state);
    case 'class':
      return classValue(storage.name);
    case 'constant':
      return php.constant(storage.name);
    case 'classConstant':
      return php.classConstant(storage.className, storage.name);
    case 'property':
      return php.staticProperty(storage.className, storage.name);
  }
}

function variableOf(state: State, variable: Variable, at: Node): Expression {
  if (variable.isAmbient) return hostVariable(variable, at, state);
  if (!/^(enum|namespace|module)$/.test(variable.kind)) return storedVariable(variable, state);
  const moduleClass = state.plan.names.moduleClassOf(variable);
  return moduleClass?.isValue ? php.staticCall(moduleClass.name, 'toObject') : membersObject(variable, at, state);
}

export default definePlugin(() => ({
  name: 'variables',
  operations: { variable: variableOf, constant: constantOf },
  visitor: {
    'Identifier|MemberExpression|OptionalMemberExpression'({ node }: Path, state: State) {
      const variable = state.facts.scopes.resolved.get(node);
      return variable && !variable.isTypeOnly && state.operations.variable(variable, node);
    },
  },
}));
