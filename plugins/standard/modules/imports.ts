// `import` → `require_once`. Imported names need nothing, since each use goes to the declaration itself.
import {
  child,
  definePlugin,
  php,
  runtimeCall,
  stringOf,
  type Node,
  type Path,
  type State,
  type t,
} from 'tusk-php/plugin';
import { membersObject } from './members-object.ts';

const isUsed = (name: string, state: State) => state.plan.modules.isUsedAsValue(name, state.source);

function load(source: Node | null | undefined, state: State): [] {
  const file = source && state.source.imports.get(stringOf(source) ?? '');
  if (file && !file.isDeclaration) state.requires.add(file);
  return [];
}

function exportValue(path: Path, value: Path, state: State) {
  const variable = state.facts.scopes.resolved.get(path.node);
  if (variable) return state.operations.declareVariable(variable, value, path.node);
  return value.node.type === 'Identifier' ? [] : state.lowerStatements(value);
}

export default definePlugin(() => ({
  name: 'imports',
  visitor: {
    ImportDeclaration({ node }, state) {
      const isNeeded =
        node.specifiers.length === 0 ||
        node.specifiers.some(
          (item) => (item as t.ImportSpecifier).importKind !== 'type' && isUsed(item.local.name, state),
        );
      return node.importKind !== 'type' && isNeeded ? load(node.source, state) : [];
    },
    TSImportEqualsDeclaration({ node }, state) {
      return node.moduleReference.type === 'TSExternalModuleReference' && (node.isExport || isUsed(node.id.name, state))
        ? load(node.moduleReference.expression, state)
        : [];
    },
    ExportAllDeclaration: ({ node }, state) => (node.exportKind === 'type' ? [] : load(node.source, state)),
    ExportNamedDeclaration(path, state) {
      const { node } = path;
      if (node.declaration) return state.lowerStatements(child(path, 'declaration'));
      const isTypes =
        node.exportKind === 'type' ||
        (node.specifiers.length > 0 &&
          node.specifiers.every((item) => (item as t.ExportSpecifier).exportKind === 'type'));
      return isTypes ? [] : load(node.source, state);
    },
    ExportDefaultDeclaration: (path, state) => exportValue(path, child(path, 'declaration'), state),
    TSExportAssignment: (path, state) => exportValue(path, child(path, 'expression'), state),
    TSNamespaceExportDeclaration: () => [],
    CallExpression({ node }, state) {
      if (node.callee.type !== 'Import') return;
      const file = state.source.imports.get(stringOf(node.arguments[0]) ?? '');
      if (!file)
        return state.error(node, 'Only a module that is named by a string literal can be imported.', {
          code: 'UNSUPPORTED',
          hint: 'Import each candidate, and choose among them.',
        });
      load(node.arguments[0], state);
      if (file.ast.program.body.some(({ type }) => type === 'ExpressionStatement')) {
        state.warn(node, 'In PHP this module runs when the importing file is loaded, not here.', {
          code: 'DIFFERENCE',
          hint: 'Move its statements into a function.',
        });
      }
      return runtimeCall('Promise', 'resolve', membersObject(state.facts.scopes.modules.get(file)!, node, state));
    },
    MetaProperty(path, state) {
      if (path.node.meta.name === 'new' && state.facts.classes.around(path.node))
        return runtimeCall('JsClass', 'of', php.classConstant('static', 'class'));
      return state.error(path, `PHP has nothing like "${path.node.meta.name}.${path.node.property.name}" here.`, {
        code: 'UNSUPPORTED',
        hint: 'For the path of the file, use `__FILE__`.',
      });
    },
  },
}));
