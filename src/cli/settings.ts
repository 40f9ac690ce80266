// The options in force: the command's defaults, then the config that was found, then flags and configs as given.
import path from 'node:path';
import { findConfig, readConfig, withPathsFrom } from '../options/config-file.ts';
import { validateOptions, type Options } from '../options/options.ts';
import { UsageError, type Dialect } from './command.ts';
import type { Step } from './flags.ts';

/** `onConfig` is called with each config file before it is read. */
export async function resolveSettings(
  inputs: string[],
  steps: Step[],
  dialect: Dialect,
  onConfig?: (file: string) => void,
): Promise<Options> {
  const searches = !dialect.isPratphall && !steps.some((step) => 'config' in step);
  const anchor = inputs.find((input) => input !== '-') ?? flagsOf(steps).project;
  const found = searches && ((anchor && findConfig(anchor)) || findConfig('.'));

  let given: Options = {};
  for (const step of found ? [{ config: found }, ...steps] : steps) {
    if ('change' in step) {
      given = step.change(given);
    } else if (step.config) {
      onConfig?.(path.resolve(step.config));
      const config = await readConfig(step.config);
      given = { ...given, ...(dialect.isPratphall ? config : withPathsFrom(path.dirname(step.config), config)) };
    }
  }
  given = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null && value !== undefined));
  validateOptions(given);
  if (dialect.isPratphall && given.single) checkSingle(given, inputs);
  return { ...dialect.defaults, ...given };
}

/** What the flags alone say. */
export function flagsOf(steps: Step[]): Options {
  return steps.reduce<Options>((options, step) => ('change' in step ? step.change(options) : options), {});
}

function checkSingle({ organize, out }: Options, inputs: string[]): void {
  if (organize === false) throw new UsageError('--single and --no-organize cannot be used together.');
  if (out && out !== '-' && !out.endsWith('.php'))
    throw new UsageError('With --single, --out must name a .php file, not a folder.');
  if (!out && inputs.length > 1) throw new UsageError('--single needs --out when there are several inputs.');
}
