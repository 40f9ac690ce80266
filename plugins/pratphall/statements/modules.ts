// `module A.B { … }` → `namespace A\B`, and `import C = A.B` → `use A\B as C`.
import {
  asScript,
  child,
  definePlugin,
  php,
  type Node,
  type Path,
  type Php,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';
import { namespaceOf } from '../names/spelling.ts';
import { filesUsedOnLoad, requiresOfOutside } from './load-order.ts';

const namespaces = new WeakMap<Statement, string>();
const TYPES_ONLY =
  /^((Class|TS(Interface|Enum|TypeAlias|Module|ImportEquals))Declaration|TSDeclareFunction|EmptyStatement)$/;

export const isOrganized = ({ options }: State): boolean => !!options.organize && !options.single;

/** Statements that no inner module has claimed belong to this one. */
export function inNamespace(name: string, statements: Statement[]): Statement[] {
  for (const statement of statements) if (!namespaces.has(statement)) namespaces.set(statement, name);
  return statements;
}

function refuseCode(body: t.Statement[], state: State): void {
  const isCode = (node: Node | null | undefined) =>
    !!node && !TYPES_ONLY.test(node.type) && !(node as t.VariableDeclaration).declare;
  for (const node of body) {
    if (!isCode(node.type === 'ExportNamedDeclaration' ? node.declaration : node)) continue;
    const hint = 'Move it into a class or out of the module, or compile with --no-organize or --single.';
    state.error(node, 'A module can hold only types when each type gets its own file.', { code: 'PRATPHALL', hint });
  }
}

function lowerModule(path: Path<t.TSModuleDeclaration>, state: State): Statement[] {
  const { node } = path;
  if (node.declare || !node.body) return [];
  if (node.body.type !== 'TSModuleBlock') return state.lowerStatements(child(path, 'body'));
  if (isOrganized(state)) refuseCode(node.body.body, state);
  // The empty statement takes the module's comments, which would otherwise become those of its first class.
  return inNamespace(namespaceOf(state.facts.scopes.resolved.get(node.id), state), [
    php.noop(),
    ...state.operations.block(child(path, 'body')),
  ]);
}

function load(specifier: t.StringLiteral | null | undefined, state: State): Statement[] {
  const file = specifier && state.source.imports.get(specifier.value);
  if (file && !file.isDeclaration) state.requires.add(file);
  return [];
}

function alias({ node }: Path<t.TSImportEqualsDeclaration>, state: State): Statement[] {
  const { moduleReference: target, id } = node;
  if (target.type === 'TSExternalModuleReference') {
    if (!node.extra?.legacyModule) return load(target.expression, state);
    state.warn(node, 'An external module reference is ignored.', {
      code: 'PRATPHALL',
      hint: 'Use /// <reference path="…" /> or an ES import.',
    });
    return [];
  }
  const module = state.facts.typeNames.moduleAliasedBy(node);
  const name = module?.kind === 'namespace' ? namespaceOf(module, state) : undefined;
  return name && php.isIdentifier(id.name)
    ? [php.use(name, { alias: name.split('\\').at(-1) === id.name ? null : id.name })]
    : [];
}

export default definePlugin(() => ({
  name: 'modules',
  visitor: {
    Program(path, state) {
      const required = state.options.requireReferences ? [...state.source.references, ...filesUsedOnLoad(state)] : [];
      for (const file of required) if (!file.isDeclaration) state.requires.add(file);
      const sections: Php.Namespace[] = [];
      for (const statement of [...state.operations.block(path), ...state.declarations.splice(0)]) {
        const name = namespaces.get(statement) ?? '';
        if (statement.kind === 'noop' && (!statement.leadingComments?.length || (name && isOrganized(state)))) continue;
        if (sections.at(-1)?.name !== name) sections.push(asScript(php.namespace(name, [], true)));
        sections.at(-1)!.children.push(statement);
      }
      const outside = requiresOfOutside(state);
      if (outside.length > 0) (sections[0] ??= asScript(php.namespace('', [], true))).children.unshift(...outside);
      return sections;
    },
    TSModuleDeclaration: lowerModule,
    TSImportEqualsDeclaration: alias,
    'ImportDeclaration|ExportAllDeclaration': ({ node }: Path<t.ImportDeclaration>, state: State) =>
      load(node.source, state),
    ExportNamedDeclaration: (path, state) =>
      path.node.declaration ? state.lowerStatements(child(path, 'declaration')) : load(path.node.source, state),
    ExportDefaultDeclaration(path, state) {
      const { declaration } = path.node;
      if (declaration.type === 'Identifier') return [];
      const isNamed = declaration.type.endsWith('Declaration') && (declaration as t.ClassDeclaration).id;
      return isNamed
        ? state.lowerStatements(child(path, 'declaration'))
        : state.error(path, 'What a file exports needs a name in PHP.', {
            code: 'UNSUPPORTED',
            hint: 'Declare it, and export its name.',
          });
    },
  },
}));
