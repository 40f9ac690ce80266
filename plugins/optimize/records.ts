import {
  append,
  child,
  children,
  definePlugin,
  isLoop,
  perProgram,
  php,
  type Node,
  type Site,
  type SourceFile,
  type State,
  type t,
} from 'tusk-php/plugin';
import { homesOf } from '../standard/modules/homes.ts';
import { pascalCase, shortName } from '../standard/modules/names.ts';
import { hintOf } from '../standard/types/hints.ts';
import { valueIn } from '../standard/values/operand.ts';

/** A class for the literals of one file that have the same keys. */
interface Shape {
  name: string;
  keys: string[];
  sites: Site[];
  className?: string;
}

const signatureOf = (keys: string[]) => keys.toSorted().join();

/** The names of the object types that the program declares, by their keys. A member of a union is named after its tag. */
function namedShapes(state: State): Map<string, string> {
  const names = new Map<string, string>();
  const add = (name: string, members: Node[]) => {
    const keys = members.map((member) =>
      member.type === 'TSPropertySignature' ? state.facts.keyOf(member) : undefined,
    );
    const signature = keys.every((key) => key !== undefined) ? signatureOf(keys) : '';
    if (signature && !names.has(signature)) names.set(signature, name);
  };
  for (const { name, declarations, isAmbient } of state.facts.scopes.variables) {
    for (const node of isAmbient ? [] : declarations) {
      if (node.type === 'TSInterfaceDeclaration' && !node.extends?.length) add(name, node.body.body);
      const type = node.type === 'TSTypeAliasDeclaration' ? node.typeAnnotation : undefined;
      if (type?.type === 'TSTypeLiteral') add(name, type.members);
      for (const member of type?.type === 'TSUnionType' ? type.types : []) {
        const tag =
          member.type === 'TSTypeLiteral'
            ? (member.members[0]?.typeAnnotation?.typeAnnotation as t.TSLiteralType | undefined)?.literal
            : undefined;
        if (tag?.type === 'StringLiteral') add(pascalCase(tag.value) + name, (member as t.TSTypeLiteral).members);
      }
    }
  }
  return names;
}

function isMadeOften(node: Node, state: State, depth = 0): boolean {
  const { bindings: scopes, flow } = state.analysis;
  const routine = scopes.routineOf(node);
  for (let around = node; around !== routine.node; around = scopes.parents.get(around)!)
    if (isLoop(around)) return true;
  const callers = [...(flow.callGraph.callables.get(routine.node)?.callers ?? [])];
  return (
    depth < 4 &&
    callers.some(
      (call) => !call.isDirect || scopes.routineOf(call.node) === routine || isMadeOften(call.node, state, depth + 1),
    )
  );
}

const shapes = perProgram((state) => {
  const { flow, bindings: scopes } = state.analysis;
  const names = namedShapes(state);
  const byFile = new Map<SourceFile, Shape[]>();
  const byLiteral = new Map<Node, Shape>();
  for (const site of names.size > 0 ? flow.heap.sites : []) {
    const { node } = site;
    if (
      node.type !== 'ObjectExpression' ||
      site.isExposed ||
      flow.printed.has(site) ||
      !site.shrinking.isEmpty ||
      !site.anyKey.isEmpty ||
      state.plan.memberAccess.lockedSites.has(site)
    )
      continue;
    const keys = node.properties.map((property) =>
      property.type === 'ObjectProperty' && property.value.type !== 'FunctionExpression'
        ? (state.facts.keyOf(property) ?? '')
        : '',
    );
    const name = keys.every((key) => /^(?!this$|GLOBALS$|_)[a-zA-Z]\w*$/.test(key))
      ? names.get(signatureOf(keys))
      : undefined;
    if (!name || site.fields.has('constructor') || !isMadeOften(node, state)) continue;
    const { file } = scopes.routineOf(node);
    let shape = byFile.get(file)?.find((other) => signatureOf(other.keys) === signatureOf(keys));
    if (!shape) append(byFile, file, (shape = { name, keys, sites: [] }));
    if (site.isEnumerated && shape.keys.join() !== keys.join()) continue;
    shape.sites.push(site);
    byLiteral.set(node, shape);
  }
  return byLiteral;
});

function declare(shape: Shape, state: State): string {
  const name = homesOf(state).nameForClass(shape.name, state.source);
  const params = shape.keys.map((key) => {
    const type = hintOf(
      valueIn(
        shape.sites.map(({ fields }) => fields.get(key)),
        state,
      ),
      undefined,
      'property',
      state,
    );
    return php.parameter(key, { visibility: 'public', type });
  });
  // The runtime takes what extends `stdClass` for a plain object.
  state.declare(
    php.classDeclaration(shortName(name), {
      isFinal: true,
      extends: '\\stdClass',
      body: [php.method('__construct', { params, body: [] })],
    }),
  );
  return name;
}

/** `{ kind, text }` → `new Token(kind: $kind, text: $text)` where many are made. They take a quarter of the memory so. */
export default definePlugin(() => ({
  name: 'records',
  isOptimization: true,
  visitor: {
    ObjectExpression(path, state) {
      const shape = shapes(state).get(path.node);
      if (!shape) return;
      shape.className ??= declare(shape, state);
      return php.newObject(
        shape.className,
        ...children(path, 'properties').map((property) =>
          php.namedArgument(state.facts.keyOf(property.node)!, state.lower(child(property, 'value'))),
        ),
      );
    },
  },
}));
