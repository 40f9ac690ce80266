// `{ ...a, b: 1 }` → `(object) [...(array) $a, 'b' => 1]`, where `a` has only plain properties with names.
import { definePlugin, layout, php, type Operand } from 'tusk-php/plugin';
import { isRecord } from '../shared/code/operands.ts';

/** The array of a part that is written out as `(object) […]`. */
function tableOf({ code, node }: Operand) {
  return !node && code.kind === 'cast' && code.expr.kind === 'array' ? code.expr : undefined;
}

export default definePlugin(() => ({
  name: 'inline-spread',
  isOptimization: true,
  operations: {
    merge(_, parts) {
      if (!parts.every((part) => tableOf(part) ?? isRecord(part.value))) return;
      const merged = php.array(
        parts.flatMap(
          (part) => tableOf(part)?.items ?? { ...php.entry(null, php.cast('array', part.code)), unpack: true },
        ),
      );
      const written = parts.map(tableOf).find(Boolean);
      return php.cast('object', written ? layout.copyLayout(written, merged) : merged);
    },
  },
}));
