import {
  definePlugin,
  isInclude,
  layout,
  localOf,
  perProgram,
  php,
  runtimeCall,
  walkPhp,
  type State,
  type Statement,
} from 'tusk-php/plugin';
import { holderClass, isHeld } from './holders.ts';
import { homesOf } from './homes.ts';

const DECLARATIONS = new Set(['class', 'interface', 'function', 'constantstatement']);
const SCHEDULING = /^(set(Timeout|Interval|Immediate)|queueMicrotask)$/;

const isAsynchronous = perProgram(({ analysis: { flow } }) => {
  const isScheduling = flow.callGraph.invocations.some(({ builtins }) =>
    [...builtins].some((name) => SCHEDULING.test(name) || name.startsWith('Promise.')),
  );
  return isScheduling || flow.heap.sites.some((site) => site.builtin === 'Promise' || site.present.has('[[async]]'));
});

const importedFiles = perProgram(
  ({ analysis: { project } }) =>
    new Set(project.files.flatMap((file) => [...file.imports.values(), ...file.references])),
);

/** Node runs timers and promise reactions once the entry has run. */
function eventLoop(code: Statement[], state: State): Statement[] {
  const { source, facts } = state;
  const isEntry = source.isInput && (facts.project.inputs.length === 1 || !importedFiles(state).has(source));
  return isEntry && code.length > 0 && isAsynchronous(state)
    ? [layout.blankLineBefore(php.statement(runtimeCall('EventLoop', 'run')))]
    : [];
}

function hasVariables(code: Statement[]): boolean {
  let isFound = false;
  walkPhp(php.block(code), (node) => {
    isFound ||= node.kind === 'variable' && localOf(node) !== undefined;
    return !isFound && node.kind !== 'closure' && node.kind !== 'arrowfunc';
  });
  return isFound;
}

/** A file: its declarations, then its code. A module's code runs in a function, so that it makes no global. */
export default definePlugin(() => ({
  name: 'program',
  visitor: {
    Program(path, state) {
      const homes = homesOf(state);
      for (const file of state.source.references) if (!file.isDeclaration) state.requires.add(file);
      const heading = state.comments.heading(path.node.body[0]);
      const lowered = [...state.operations.block(path), ...state.declarations.splice(0)];
      const holders = homes.holdersIn(state.source).map((holder) => holderClass(holder, lowered, state));
      const declarations = lowered.filter(({ kind }) => DECLARATIONS.has(kind));
      const constants = declarations.filter(({ kind }) => kind === 'constantstatement');
      const code = lowered.filter((statement) => !DECLARATIONS.has(statement.kind) && !isHeld(statement));
      // `require_once('vendor/autoload.php')` at the top must run before a class extends what it loads.
      const firstOther = code.findIndex((statement) => !isInclude(statement) || hasVariables([statement]));
      const includes = declarations.some(({ kind }) => kind === 'class')
        ? code.splice(0, firstOther < 0 ? code.length : firstOther)
        : [];
      const isWrapped = state.source.isModule && hasVariables(code);
      if (code.length > 0) layout.blankLineBefore(code[0], !isWrapped);
      const run = isWrapped
        ? [
            layout.blankLineBefore(
              php.statement(php.invoke(php.closure({ isStatic: true, returnType: 'void', body: code }))),
            ),
          ]
        : code;
      const children = [
        ...heading,
        ...constants,
        ...includes,
        ...holders,
        ...declarations.filter(({ kind }) => kind !== 'constantstatement'),
        ...run,
        ...eventLoop(code, state),
      ];
      const namespace = homes.namespaceOf(state.source);
      return namespace ? php.namespace(namespace, children) : children;
    },
  },
}));
