// One flat set of options serves the API, the config file and the flags.
import { failure } from '../diagnostics/diagnostic.ts';
import { ASSUMPTIONS, type Assumptions } from './assumptions.ts';
import { layoutOptions, type LayoutOptions } from './layout.ts';
import { nearest } from './nearest.ts';

/** Only the lower stage knows what a plugin or a preset is, so it fills in those two types. */
export interface Options<PluginItem = unknown, PresetItem = unknown> extends Partial<LayoutOptions> {
  filename?: string;
  /** Files, folders and globs, for when none are named. */
  inputs?: string[];
  presets?: PresetItem[];
  plugins?: PluginItem[];
  assumptions?: Assumptions;
  namespace?: string;
  runtime?: 'inline' | 'files' | 'external';
  runtimeNamespace?: string;
  sourceMap?: boolean;
  keepGoing?: boolean;
  optimize?: boolean;
  explain?: boolean;
  typeHint?: boolean;
  out?: string | null;
  organize?: boolean;
  single?: boolean;
  requireReferences?: boolean;
  excludeOutside?: boolean;
  extensions?: string[];
  jsLib?: boolean;
  phpLib?: boolean;
  project?: string;
  ignore?: string[];
  composer?: string;
  manifest?: boolean;
  preload?: boolean;
  lint?: boolean;
  verbose?: boolean;
  watch?: boolean;
  watchDebounceMs?: number;
}

export interface OptionInfo {
  type: 'boolean' | 'number' | 'string' | 'array' | 'object';
  description: string;
  choices?: readonly string[];
  pattern?: RegExp;
  /** A list of plugins or presets. Other lists hold strings. */
  holdsPlugins?: boolean;
}

const NAMESPACE = /^(\\?[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*(\\[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)*\\?)?$/;

export const OPTIONS: Readonly<Record<keyof Options, OptionInfo>> = {
  inputs: { type: 'array', description: 'The files, folders and globs to compile when none are named' },
  out: { type: 'string', description: 'The output folder, the first output file if it ends in .php, or - for stdout' },
  filename: { type: 'string', description: 'The name of source that is given as text' },
  presets: {
    type: 'array',
    description: 'The presets: standard (the default), pratphall, or your own',
    holdsPlugins: true,
  },
  plugins: { type: 'array', description: 'Plugins, by name or path', holdsPlugins: true },
  extensions: { type: 'array', description: "Plugins by path, under Pratphall's name for them" },
  assumptions: { type: 'object', description: 'Promises about the program that allow plainer PHP' },
  namespace: { type: 'string', description: 'The PHP namespace of the top folder', pattern: NAMESPACE },
  runtime: { type: 'string', description: 'Where the runtime goes', choices: ['inline', 'files', 'external'] },
  runtimeNamespace: { type: 'string', description: 'The PHP namespace of the runtime', pattern: NAMESPACE },
  sourceMap: { type: 'boolean', description: 'Make source maps' },
  keepGoing: { type: 'boolean', description: 'Turn errors into warnings, and convert what can be converted' },
  optimize: { type: 'boolean', description: 'Write plain PHP wherever that is proven right' },
  explain: { type: 'boolean', description: 'Say why the PHP takes a general form where it does' },
  typeHint: { type: 'boolean', description: 'Write type hints' },
  organize: { type: 'boolean', description: 'Write a file for each class, and an autoloader' },
  single: { type: 'boolean', description: 'Write one file' },
  requireReferences: { type: 'boolean', description: 'Turn /// <reference> lines into require_once' },
  excludeOutside: {
    type: 'boolean',
    description: "Check files outside the inputs' folders, but write no PHP for them",
  },
  jsLib: { type: 'boolean', description: "Declare JavaScript's built-ins" },
  phpLib: { type: 'boolean', description: "Declare PHP's functions, classes and constants" },
  project: {
    type: 'string',
    description: 'The tsconfig.json, or its folder: gives strictness, paths and the default inputs',
  },
  ignore: { type: 'array', description: 'Globs of inputs to leave out' },
  composer: {
    type: 'string',
    description: 'Write a Composer package with this name',
    pattern: /^[a-z0-9]([_.-]?[a-z0-9]+)*\/[a-z0-9](([_.]|-{1,2})?[a-z0-9]+)*$/,
  },
  manifest: { type: 'boolean', description: 'Write manifest.json, which lists what each file declares' },
  preload: { type: 'boolean', description: 'Write preload.php, for opcache.preload' },
  lint: { type: 'boolean', description: 'Check and compile, but write nothing' },
  verbose: { type: 'boolean', description: 'Say what is read and written' },
  watch: { type: 'boolean', description: 'Build again whenever a source changes' },
  watchDebounceMs: { type: 'number', description: 'How long to wait after a change before building' },
  ...layoutOptions,
};

const WIDEST_INDENT = 16;

/** Throws a `CompileError` for an unknown key or a wrong value. `file` is where the options come from. */
export function validateOptions(options: unknown, file = 'options'): asserts options is Options {
  const fail = (message: string): never => {
    throw failure('CONFIG', message, file);
  };
  const rejectUnknown = (what: string, key: string, known: string[]) => {
    if (known.includes(key)) return;
    const near = nearest(key, known);
    fail(`Unknown ${what} "${key}".${near ? ` Did you mean "${near}"?` : ''}`);
  };
  if (typeof options !== 'object' || options === null || Array.isArray(options)) fail('The options must be an object.');
  for (const [key, value] of Object.entries(options as object)) {
    rejectUnknown('option', key, Object.keys(OPTIONS));
    if (value === undefined || value === null) continue;
    const expected = unmetBy(value, key as keyof Options);
    if (expected) fail(`The option "${key}" must be ${expected}, not ${JSON.stringify(value)}.`);
    if (key !== 'assumptions') continue;
    for (const [name, holds] of Object.entries(value)) {
      rejectUnknown('assumption', name, Object.keys(ASSUMPTIONS));
      if (typeof (holds ?? false) !== 'boolean') fail(`The assumption "${name}" must be true or false.`);
    }
  }
}

/** What the option must be, such as "a list of strings", if the value is not that. */
function unmetBy(value: unknown, key: keyof Options): string | undefined {
  const { type, choices, pattern, holdsPlugins } = OPTIONS[key];
  if (choices && !choices.includes(value as string)) return choices.join(' or ');
  if ((Array.isArray(value) ? 'array' : typeof value) !== type) return `${/^[ao]/.test(type) ? 'an' : 'a'} ${type}`;
  if (typeof value === 'number') return unmetByNumber(value, key);
  if (Array.isArray(value) && !holdsPlugins && value.some((item) => typeof item !== 'string'))
    return 'a list of strings';
  if (!pattern || pattern.test(value as string)) return undefined;
  return key === 'composer' ? 'of the form vendor/name' : 'a PHP namespace';
}

function unmetByNumber(value: number, key: keyof Options): string | undefined {
  const isWhole = Number.isInteger(value) || (key === 'printWidth' && value === Infinity);
  if (!isWhole || value < 0) return 'a whole number of 0 or more';
  return key === 'indentCount' && value > WIDEST_INDENT ? `at most ${WIDEST_INDENT}` : undefined;
}

/** The plugins and presets that are given by name or path. */
export function pluginNamesIn({ plugins, presets, extensions }: Options): string[] {
  return [plugins, presets, extensions].flat(2).filter((item) => typeof item === 'string');
}

export function trimNamespace(name: string | undefined): string {
  return name?.replace(/^\\|\\$/g, '') ?? '';
}
