// `` `a ${b}` `` → `Str::concat('a ', Value::toString($b))`, which also joins the halves of a surrogate pair.
import { definePlugin, php, runtimeCall, templateOperand } from 'tusk-php/plugin';

export default definePlugin(() => ({
  name: 'template-literals',
  visitor: {
    TemplateLiteral(path, state) {
      const parts = path.node.quasis.flatMap(({ value, tail }, index) => [
        ...(value.cooked ? [php.string(value.cooked)] : []),
        ...(tail ? [] : [state.operations.toPhpString(templateOperand(path, index, state))]),
      ]);
      return parts.length > 1 ? runtimeCall('Str', 'concat', ...parts) : (parts[0] ?? php.string(''));
    },
  },
}));
