// `{ kind, text }` → `new Token(kind: $kind, text: $text)` where many are made. They take a quarter of the memory so.
import { child, children, definePlugin, php, shortName, type RecordClass, type Statement } from 'tusk-php/plugin';

/** The runtime takes what extends `stdClass` for a plain object. */
function declarationOf({ name, fields }: RecordClass): Statement {
  const params = fields.map(({ key, hint }) => php.parameter(key, { visibility: 'public', type: hint }));
  const body = [php.method('__construct', { params, body: [] })];
  return php.classDeclaration(shortName(name), { isFinal: true, extends: '\\stdClass', body });
}

export default definePlugin(() => ({
  name: 'records',
  isOptimization: true,
  plainForms: ['record'],
  pre: (state) => state.declare(...state.plan.records.classesIn(state.source).map(declarationOf)),
  visitor: {
    ObjectExpression(path, state) {
      const record = state.plan.records.classOf(path.node);
      if (!record) return;
      const args = children(path, 'properties').map((property) =>
        php.namedArgument(state.facts.keyOf(property.node)!, state.lower(child(property, 'value'))),
      );
      return php.newObject(record.name, ...args);
    },
  },
}));
