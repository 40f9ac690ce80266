// `'name' in a` → `property_exists($a, 'name')`, where `a` is made by object literals and cannot inherit the name.
import { Trait, definePlugin, inheritsMember, php, stringOf, type Value } from 'tusk-php/plugin';

const isPlainObject = (value: Value) =>
  value.is('object') &&
  !value.has(Trait.UNKNOWN_OBJECT) &&
  value.sites.every((site) => site.kind === 'object' && !site.accessors);

export default definePlugin(() => ({
  name: 'property-exists',
  isOptimization: true,
  visitor: {
    BinaryExpression(path, state) {
      const key = path.node.operator === 'in' ? stringOf(path.node.left) : undefined;
      if (key === undefined || inheritsMember('Object', key) || !isPlainObject(state.facts.valueOf(path.node.right)))
        return;
      return php.call('property_exists', state.lower(path.get('right')), php.string(key));
    },
  },
}));
