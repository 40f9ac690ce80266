import { child, definePlugin, php, type Path, type State, type Statement, type t } from 'tusk-php/plugin';
import { heldFor } from '../modules/holders.ts';
import { homesOf } from '../modules/homes.ts';
import { shortName } from '../modules/names.ts';
import { variableCode } from '../modules/variables.ts';
import { closureOf, partsOf, withDocs } from './closures.ts';
import { givenHintOf } from './results.ts';

/** `return other` in a constructor, where that is of the same class. */
function takeOver(path: Path<t.ReturnStatement>, state: State): Statement[] {
  state.warn(path, 'A PHP constructor cannot give another object, so this one becomes a copy of it.', {
    code: 'DIFFERENCE',
    hint: 'Use a static method.',
  });
  const [name, value] = [state.temporary('name'), state.temporary('value')];
  const copy = php.statement(php.assign(php.property(php.variable('this'), name), value));
  return [
    php.foreach(php.call('get_object_vars', state.lower(path.get('argument'))), name, value, [copy]),
    php.returnValue(),
  ];
}

/** A function at the top of a file → a PHP function. Any other → a closure. */
export default definePlugin(() => ({
  name: 'functions',
  visitor: {
    'FunctionDeclaration|FunctionExpression|ArrowFunctionExpression|ObjectMethod'(
      path: Path<t.Function>,
      state: State,
    ) {
      const { node } = path;
      const declared = homesOf(state).declaredAs(node);
      const home = declared && homesOf(state).of(declared);
      if (home?.kind === 'function' || home?.kind === 'method') {
        const parts = partsOf(path, false, state);
        if (home.kind === 'function') return withDocs(php.functionDeclaration(shortName(home.name), parts), parts);
        return heldFor(
          declared!,
          withDocs(
            php.method(home.name, { ...parts, isStatic: true, visibility: declared!.owner ? 'public' : undefined }),
            parts,
          ),
        );
      }
      const closure = closureOf(path, state);
      const own = 'id' in node ? state.facts.scopes.resolved.get(node.id ?? node) : undefined;
      if (own && node.type === 'FunctionDeclaration' && /^(function|method)$/.test(homesOf(state).of(own).kind))
        return state.error(path, `"${own.name}" is declared twice.`, {
          code: 'UNSUPPORTED',
          hint: 'Remove or rename one of them.',
        });
      return own && (node.type === 'FunctionDeclaration' || own.references.length > 0)
        ? php.assign(variableCode(own, node, state), closure)
        : closure;
    },
    ReturnStatement(path, state) {
      const owner = state.facts.scopes.routineOf(path.node).node as t.Function;
      const hint = owner.async || owner.generator ? undefined : givenHintOf(owner);
      const argument = child(path, 'argument');
      if ((owner as t.ClassMethod).kind === 'constructor' && argument.node && argument.node.type !== 'ThisExpression') {
        const info = state.facts.classes.around(owner)!;
        const { sites } = state.facts.valueOf(argument.node);
        if (sites.length > 0 && sites.every((site) => site.info === info) && !info.node.superClass)
          return takeOver(path, state);
        return state.error(path, 'A PHP constructor cannot give another object.', {
          code: 'UNSUPPORTED',
          hint: 'Use a static method.',
        });
      }
      if (argument.node && hint === 'void') return [...state.lowerStatements(argument), php.returnValue()];
      return php.returnValue(argument.node ? state.lower(argument) : hint && hint !== 'void' ? php.nullValue() : null);
    },
  },
}));
