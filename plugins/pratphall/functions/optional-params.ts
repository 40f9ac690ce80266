// `(a = 1)` → `($a = 1)`. A default that is not constant is left to `parameters`, and is assigned in the body.
import { definePlugin } from 'tusk-php/plugin';
import { isConstant } from '../../shared/code/expressions.ts';

export default definePlugin(() => ({
  name: 'optional-params',
  visitor: { AssignmentPattern: (path, state) => [state.lower(path.get('right'))].find(isConstant) },
}));
