import { definePlugin, type Plugin, type State } from 'tusk-php';

type Path = Parameters<NonNullable<NonNullable<Plugin['visitor']>['Expression']>>[0];

const RUN_COMMANDS = ['exec', 'passthru', 'popen', 'proc_open', 'shell_exec', 'system'];

/** Makes it an error to call or mention any of the PHP functions in `functions`. */
export default definePlugin<{ functions?: string[] }>((_, { functions = RUN_COMMANDS }) => {
  if (!Array.isArray(functions)) throw new TypeError('"functions" must be a list of names');

  function check(path: Path, state: State) {
    // The program's own function of the same name is another function.
    const isMeant = (name: string) =>
      state.facts.refersTo(path, `PHP.${name}`) || (state.facts.refersTo(path, name) && !path.scope.getBinding(name));
    const name = functions.find(isMeant);
    if (name === undefined) return undefined;
    return state.error(path, `The PHP function ${name}() is forbidden in this project.`, {
      hint: 'If it is needed, take it off the list of the forbid-functions plugin.',
    });
  }

  return {
    name: 'forbid-functions',
    visitor: {
      // The callee of a call to PHP is not lowered on its own, so calls are looked at too.
      'CallExpression|OptionalCallExpression': (path: Path, state: State) => check(path.get('callee') as Path, state),
      'Identifier|MemberExpression': check,
    },
  };
});
