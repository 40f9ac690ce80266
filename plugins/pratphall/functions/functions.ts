import { child, definePlugin, php, type Path, type State, type t } from '../../compiler.ts';
import { shortName } from '../../modules/names.ts';
import { checkName, fullName } from '../names/spelling.ts';
import { codeOf, isNamedFunction } from '../names/variables.ts';
import { partsOf } from './signatures.ts';

/** A function at the top of a file or module → a PHP function. Any other → a closure, in a variable if it has a name. */
export default definePlugin(() => ({
  name: 'functions',
  visitor: {
    'FunctionDeclaration|FunctionExpression|ArrowFunctionExpression|ObjectMethod'(
      path: Path<t.Function>,
      state: State,
    ) {
      const { node } = path;
      const id = 'id' in node ? node.id : undefined;
      const variable = id ? state.analysis.bindings.resolved.get(id) : undefined;
      if (variable && isNamedFunction(variable, state)) {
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
        /^(echo|unset)$/.test(state.analysis.globalNameOf(argument.node.callee) ?? '');
      return isEcho
        ? [...state.lowerStatements(argument), php.returnValue()]
        : php.returnValue(argument.node ? state.lower(argument) : null);
    },
  },
}));
