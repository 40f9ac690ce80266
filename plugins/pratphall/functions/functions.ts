// A function at the top of a file or module → a PHP function. Any other → a closure, kept in a variable if named.
import { child, definePlugin, php, shortName, writtenKey, type Path, type State, type t } from 'tusk-php/plugin';
import { checkName, fullName } from '../names/full-names.ts';
import { methodName } from '../names/members.ts';
import { isNamedFunction } from '../names/storage.ts';
import { codeOf } from '../names/variables.ts';
import { partsOf } from './signatures.ts';

export default definePlugin(() => ({
  name: 'functions',
  visitor: {
    'FunctionDeclaration|FunctionExpression|ArrowFunctionExpression|ObjectMethod'(
      path: Path<t.Function>,
      state: State,
    ) {
      const { node } = path;
      const id = 'id' in node ? node.id : undefined;
      const variable = id ? state.facts.scopes.resolved.get(id) : undefined;
      if (variable && isNamedFunction(variable, state)) {
        // Two bodies are a type error. Under `keepGoing` the last one counts, as in JavaScript.
        const last = variable.declarations.findLast(({ type }) => type === 'FunctionDeclaration');
        if (last && last !== node) return [];
        checkName(id!, 'function', state);
        return php.functionDeclaration(
          shortName(fullName(variable, 'function', state)),
          partsOf(path, 'function', state),
        );
      }
      if (
        id &&
        variable?.declarations.some(({ type }) => type === 'VariableDeclarator' || variable.kind === 'parameter')
      ) {
        state.error(id, `A nested function is a variable in PHP, and there is another named "${id.name}".`, {
          code: 'PRATPHALL',
          hint: 'Rename one of them.',
        });
      }
      const closure = php.closure(partsOf(path, 'closure', state));
      return variable && (node.type === 'FunctionDeclaration' || variable.references.length > 0)
        ? php.assign(codeOf(variable, node, state), closure)
        : closure;
    },
    ReturnStatement(path, state) {
      const argument = child(path, 'argument');
      const isEcho =
        argument.node?.type === 'CallExpression' &&
        /^(echo|unset)$/.test(state.facts.globalNameOf(argument.node.callee) ?? '');
      const owner = state.facts.scopes.routineOf(path.node).node;
      // PHP 8 gives `__toString` the type `string`, and refuses a file in which it returns nothing.
      if (
        !argument.node &&
        owner.type === 'ClassMethod' &&
        methodName(writtenKey(owner) ?? '', state, owner) === '__toString'
      )
        return php.returnValue(php.string(''));
      return isEcho
        ? [...state.lowerStatements(argument), php.returnValue()]
        : php.returnValue(argument.node ? state.lower(argument) : null);
    },
  },
}));
