// The two commands share all code and differ in their defaults. `ppc` has those of Pratphall's compiler.
import type { Dialect } from './command.ts';

export const TUSK: Dialect = { name: 'tusk', defaults: { watchDebounceMs: 100 }, isPratphall: false };

export const PPC: Dialect = {
  name: 'ppc',
  defaults: { presets: ['pratphall'], style: 'pratphall', organize: true, out: '.', watchDebounceMs: 1500 },
  isPratphall: true,
};
