// A flag for every option. Their order matters, since a config file beats the flags before it and not those after.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { ASSUMPTIONS } from '../options/assumptions.ts';
import { OPTIONS, type OptionInfo, type Options } from '../options/options.ts';
import type { Dialect } from './command.ts';

/** A config file to read, or a change to the options so far. */
export type Step = { config: string | false } | { change: (options: Options) => Options };

type Key = keyof Options;

const SPELLINGS: Partial<Record<Key, string>> = {
  out: '-o, --out <path>',
  presets: '--preset <name>',
  plugins: '--plugin <name>',
  extensions: '--ext <file>',
  assumptions: '--assume <name>',
  project: '-p, --project <file>',
  ignore: '--ignore <glob>',
  runtime: '--runtime <place>',
  watch: '-w, --watch',
};

/** The help shows only the flag that changes something. */
const ON_BY_DEFAULT: Key[] = ['optimize', 'typeHint', 'jsLib', 'phpLib', 'comments', 'useElseif'];
const ON_IN_PSR12: Key[] = ['forceBlock', 'functionBraceNewline', 'typeBraceNewline'];

const GROUPS: Record<string, Key[]> = {
  'Input:': ['project', 'ignore', 'filename', 'excludeOutside', 'jsLib', 'phpLib'],
  'Conversion:': [
    'presets',
    'plugins',
    'extensions',
    'assumptions',
    'namespace',
    'runtimeNamespace',
    'optimize',
    'typeHint',
    'keepGoing',
    'explain',
  ],
  'Style:': ['style', 'printWidth', 'comments', 'indentCount', 'preferSingleQuotes', 'useElseif', ...ON_IN_PSR12],
};

/** Adds the flags to a command. The list that it returns fills as the arguments are parsed. */
export function addOptionFlags(
  command: Command,
  { isPratphall }: Dialect,
  wanted: (key: Key) => boolean = () => true,
): Step[] {
  const steps: Step[] = [];
  const add = (option: Option, group: string, step: (value: string) => Step) => {
    command.addOption(option.helpGroup(group));
    command.on(`option:${option.name()}`, (value: string) => steps.push(step(value)));
  };
  const set = (values: Options): Step => ({ change: (options) => ({ ...options, ...values }) });

  add(new Option('-c, --config <file>', 'Read options from this file; later flags beat it'), 'Input:', (config) => ({
    config,
  }));
  if (!isPratphall) add(new Option('--no-config', 'Look for no tusk.config.json'), 'Input:', () => ({ config: false }));

  for (const [key, info] of Object.entries(OPTIONS) as [Key, OptionInfo][]) {
    // The arguments are the inputs, and Pratphall's --indent-spaces takes a count.
    if (key === 'inputs' || key === 'indentSpaces' || !wanted(key)) continue;
    const group = Object.keys(GROUPS).find((name) => GROUPS[name].includes(key)) ?? 'Output:';
    const name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    if (info.type !== 'boolean') {
      const spelling = SPELLINGS[key] ?? `--${name} <${info.type === 'number' ? 'count' : 'name'}>`;
      add(valueOption(spelling, info), group, (value) => ({ change: (options) => withValue(options, key, value) }));
      continue;
    }
    const isOn = ON_BY_DEFAULT.includes(key) || (isPratphall ? key === 'organize' : ON_IN_PSR12.includes(key));
    const negated = `Do not ${info.description.replace(/^./, (letter) => letter.toLowerCase())}`;
    add(new Option(SPELLINGS[key] ?? `--${name}`, info.description).hideHelp(isOn), group, () => set({ [key]: true }));
    add(new Option(`--no-${name}`, negated).hideHelp(!isOn || key === 'useElseif'), group, () => set({ [key]: false }));
  }

  const spaces = new Option('--indent-spaces <count>', 'Indent with this many spaces').argParser(parseCount);
  add(spaces, 'Style:', (count) => set({ indentSpaces: true, indentCount: Number(count) }));
  add(new Option('--indent-tabs', 'Indent with one tab'), 'Style:', () => set({ indentSpaces: false, indentCount: 1 }));
  add(new Option('--use-else-if', 'Write "else if", not "elseif"'), 'Style:', () => set({ useElseif: false }));
  return steps;
}

function valueOption(spelling: string, { type, description, choices }: OptionInfo): Option {
  const names = type === 'object' ? `: ${Object.keys(ASSUMPTIONS).join(', ')}` : '';
  const option = new Option(
    spelling,
    `${description}${names}${type === 'array' || type === 'object' ? ' (repeatable)' : ''}`,
  );
  if (choices) return option.choices(choices);
  return type === 'number' ? option.argParser(parseCount) : option;
}

function withValue(options: Options, key: Key, value: string): Options {
  switch (OPTIONS[key].type) {
    case 'array':
      return { ...options, [key]: [...((options[key] as unknown[] | undefined) ?? []), value] };
    case 'object':
      return { ...options, assumptions: { ...options.assumptions, [value]: true } };
    default:
      return { ...options, [key]: OPTIONS[key].type === 'number' ? Number(value) : value };
  }
}

function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number of 0 or more.');
  return Number(text);
}
