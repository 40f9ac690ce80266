// A file: its declarations, then its code. A module's code runs in a function, so that it makes no global:
// `const a = 1;` → `(static function (): void { $a = 1; })();`.
import {
  definePlugin,
  isInclude,
  layout,
  localOf,
  php,
  runtimeCall,
  walkPhp,
  type State,
  type Statement,
} from 'tusk-php/plugin';
import { declareModuleClass, isModuleMember } from './module-classes.ts';

const DECLARATIONS = new Set(['class', 'interface', 'function', 'constantstatement']);

function hasVariables(code: Statement[]): boolean {
  let isFound = false;
  walkPhp(php.block(code), (node) => {
    isFound ||= node.kind === 'variable' && localOf(node) !== undefined;
    return !isFound && node.kind !== 'closure' && node.kind !== 'arrowfunc';
  });
  return isFound;
}

/** `require_once('vendor/autoload.php')` at the top must run before a class extends what it loads. */
function leadingIncludes(code: Statement[]): number {
  const firstOther = code.findIndex((statement) => !isInclude(statement) || hasVariables([statement]));
  return firstOther < 0 ? code.length : firstOther;
}

function running(code: Statement[], state: State): Statement[] {
  if (code.length === 0) return [];
  const apart = (call: ReturnType<typeof php.call>) => layout.blankLineBefore(php.statement(call));
  const isWrapped = state.source.isModule && hasVariables(code);
  layout.blankLineBefore(code[0], !isWrapped);
  return [
    ...(isWrapped ? [apart(php.invoke(php.closure({ isStatic: true, returnType: 'void', body: code })))] : code),
    ...(state.plan.modules.runsEventLoop(state.source) ? [apart(runtimeCall('EventLoop', 'run'))] : []),
  ];
}

export default definePlugin(() => ({
  name: 'program',
  visitor: {
    Program(path, state) {
      const { names } = state.plan;
      for (const file of state.source.references) if (!file.isDeclaration) state.requires.add(file);
      const heading = state.comments.heading(path.node.body[0]);
      const lowered = [...state.operations.block(path), ...state.declarations.splice(0)];
      const declarations = lowered.filter(({ kind }) => DECLARATIONS.has(kind));
      const code = lowered.filter((statement) => !DECLARATIONS.has(statement.kind) && !isModuleMember(statement));
      const early = declarations.some(({ kind }) => kind === 'class') ? leadingIncludes(code) : 0;
      const children = [
        ...heading,
        ...declarations.filter(({ kind }) => kind === 'constantstatement'),
        ...code.slice(0, early),
        ...names.moduleClassesIn(state.source).map((plan) => declareModuleClass(plan, lowered, state)),
        ...declarations.filter(({ kind }) => kind !== 'constantstatement'),
        ...running(code.slice(early), state),
      ];
      const namespace = names.namespaceOf(state.source);
      return namespace ? php.namespace(namespace, children) : children;
    },
  },
}));
