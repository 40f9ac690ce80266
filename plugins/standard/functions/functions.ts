// A function at the top of a file → a PHP function, and one in a namespace → a static method. Any other → a closure.
import {
  child,
  definePlugin,
  isFunction,
  php,
  shortName,
  type Expression,
  type Path,
  type Php,
  type State,
  type Statement,
  type t,
  type Variable,
} from 'tusk-php/plugin';
import { memberFor } from '../modules/module-classes.ts';
import { partsOf, returning, withDocs, withEntry } from './bodies.ts';
import { closureOf, declaredFunctionValue, functionValue } from './closures.ts';

function declareFunction(path: Path, variable: Variable, state: State): Php.Node[] {
  const storage = state.plan.names.storageOf(variable) as { kind: string; name: string };
  const parts = partsOf(path, state);
  const isMethod = storage.kind === 'method';
  const declaration = isMethod
    ? php.method(storage.name, { ...parts, isStatic: true, visibility: variable.owner ? 'public' : undefined })
    : php.functionDeclaration(shortName(storage.name), parts);
  const all = withEntry(withDocs(declaration, parts), path.node, state);
  return isMethod ? all.map((method) => memberFor(variable, method as Php.Method)) : all;
}

/** A function expression that calls itself needs a variable too. */
function assignClosure(path: Path<t.Function>, state: State): Expression {
  const { node } = path;
  const closure = state.operations.closure(path);
  const isDeclaration = node.type === 'FunctionDeclaration';
  const own = 'id' in node ? state.facts.scopes.resolved.get(node.id ?? node) : undefined;
  if (!own || (!isDeclaration && own.references.length === 0)) return closure;
  if (isDeclaration && /^(function|method)$/.test(state.plan.names.storageOf(own).kind))
    return state.error(path, `"${own.name}" is declared twice.`, {
      code: 'UNSUPPORTED',
      hint: 'Remove or rename one of them.',
    });
  return php.assign(state.operations.variable(own, node), closure);
}

/** `return other` in a constructor. Only an object of the same class can be copied into `$this`. */
function returnFromConstructor(path: Path, state: State): Statement[] | Expression {
  const details = { hint: 'Use a static method.' };
  const info = state.facts.classes.around(path.node)!;
  const other = child(path, 'argument');
  const { sites } = state.facts.valueOf(other);
  if (sites.length === 0 || sites.some((site) => site.info !== info) || info.node.superClass)
    return state.error(path, 'A PHP constructor cannot give another object.', { ...details, code: 'UNSUPPORTED' });
  const message = 'A PHP constructor cannot give another object, so this one becomes a copy of it.';
  state.warn(path, message, { ...details, code: 'DIFFERENCE' });
  const [name, value] = [state.temporary('name'), state.temporary('value')];
  const copy = php.statement(php.assign(php.property(php.variable('this'), name), value));
  return [php.foreach(php.call('get_object_vars', state.lower(other)), name, value, [copy]), php.returnValue()];
}

export default definePlugin(() => ({
  name: 'functions',
  operations: { closure: closureOf, functionValue, declaredFunctionValue },
  visitor: {
    'FunctionDeclaration|FunctionExpression|ArrowFunctionExpression|ObjectMethod'(
      path: Path<t.Function>,
      state: State,
    ) {
      const variable = state.plan.names.declaredAs(path.node);
      return variable ? declareFunction(path, variable, state) : assignClosure(path, state);
    },
    ReturnStatement(path, state) {
      const { node: fn } = state.facts.scopes.routineOf(path.node);
      const argument = child(path, 'argument');
      if (!isFunction(fn)) return php.returnValue(argument.node ? state.lower(argument) : null);
      const isConstructor = (fn as t.ClassMethod).kind === 'constructor';
      const givesOther = isConstructor && argument.node && argument.node.type !== 'ThisExpression';
      return givesOther ? returnFromConstructor(path, state) : returning(argument, fn, state);
    },
  },
}));
