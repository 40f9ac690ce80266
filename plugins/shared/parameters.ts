// A parameter with a default is `= null` in the signature, and gets its value in the body: `(size = next())` →
// `($size = null)`. `optional-params` comes first, and keeps a constant default in the signature.
import { definePlugin, php } from 'tusk-php/plugin';

export default definePlugin(() => ({
  name: 'parameters',
  operations: { parameter: (_state, _node, written) => written },
  visitor: { AssignmentPattern: () => php.nullValue() },
}));
