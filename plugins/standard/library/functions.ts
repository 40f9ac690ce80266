// The methods of functions, where their rows do not say it all.
import { Trait, php, runtimeCall } from 'tusk-php/plugin';
import type { Form, Forms } from '../../shared/code/builtins.ts';
import { firstArgument } from './conversions.ts';

/** It only warns, and leaves the call to the runtime. */
const warnIfBorrowed: Form = (use, state) => {
  const { facts } = state;
  const owners = facts
    .valueOf(use.object!)
    .sites.filter(({ node }) => node.type === 'ClassMethod' && !node.static)
    .filter(({ node }) => facts.scopes.routines.get(node)!.thisUses.length > 0)
    .map(({ node }) => facts.classes.around(node)!.root);
  if (owners.length === 0 || use.paths.length === 0 || use.value(0).has(Trait.UNKNOWN_OBJECT)) return undefined;
  if (use.value(0).sites.some(({ info }) => !info || !owners.includes(info.root)))
    state.warn(use.path, 'A PHP method runs only on an instance of its class, so this throws.', {
      code: 'DIFFERENCE',
      hint: 'Make it a function that takes the object.',
    });
  return undefined;
};

export const functionForms: Forms = {
  'Function.call': warnIfBorrowed,
  'Function.apply': warnIfBorrowed,
  'Function.bind': warnIfBorrowed,
  'Function.@@hasInstance': (use, state) =>
    runtimeCall(
      'Dynamic',
      'instanceOf',
      php.namedArgument('class', use.receiver.code),
      php.namedArgument('value', firstArgument(use, state).code),
    ),
};
