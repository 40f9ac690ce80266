// Without `optional-chaining`, the next plugin would lower `a?.b` as if it were `a.b`. So a plugin that is no mere
// optimisation still gets its turn when it is excluded, and whatever it would have claimed is an error.
import type { NodePath } from '@babel/traverse';
import type { Details } from '../diagnostics/reporter.ts';
import type { Subject } from './facts.ts';
import type { LoadedPlugin } from './plugin.ts';
import type { State } from './state.ts';
import { unclaimedNode, unclaimedOperation, type Unclaimed } from './unclaimed.ts';

type Hook = (this: unknown, ...args: never[]) => unknown;

/** Its advice is not wanted, but that the PHP differs must still be told. */
function quiet(state: State): State {
  const warn = (subject: Subject, message: string, details?: Details) => {
    if (details?.code === 'DIFFERENCE') state.warn(subject, message, details);
  };
  return Object.create(state, { warn: { value: warn } });
}

/** The same hooks, which throw where they would give a result. `stateAt` is the position of their `state`. */
function refusing<Hooks extends object>(
  hooks: Hooks | undefined,
  stateAt: number,
  refusal: (key: string, first: unknown) => Unclaimed,
): Hooks {
  const entries = Object.entries((hooks ?? {}) as Record<string, Hook>).map(([key, hook]) => [
    key,
    (...args: unknown[]) => {
      const state = quiet(args[stateAt] as State);
      if (hook.apply(state, args.with(stateAt, state) as never[])) throw refusal(key, args[0]);
    },
  ]);
  return Object.fromEntries(entries);
}

export function standInFor({ name, priority, visitor, operations, conversions }: LoadedPlugin): LoadedPlugin {
  return {
    name,
    priority,
    isForeign: false,
    isExcluded: true,
    visitor: refusing(visitor, 1, (_, path) => unclaimedNode((path as NodePath).node, name)),
    operations: refusing(operations, 0, (key) => unclaimedOperation(key, name)),
    conversions: refusing(conversions, 2, (key) => unclaimedOperation(`conversions.${key}`, name)),
  };
}

/** Drops the stand-ins whose job another may have taken: a plugin of the same name, or a user's that comes later. */
export function withoutReplaced(plugins: LoadedPlugin[]): LoadedPlugin[] {
  const lastForeign = plugins.findLastIndex(({ isForeign }) => isForeign);
  const names = new Set(plugins.filter(({ isExcluded }) => !isExcluded).map(({ name }) => name));
  return plugins.filter(({ name, isExcluded }, index) => !isExcluded || (index > lastForeign && !names.has(name)));
}
