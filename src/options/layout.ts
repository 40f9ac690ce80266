// The options that say how PHP is laid out, and their defaults in each style.
export interface LayoutOptions {
  style: 'psr12' | 'pratphall';
  printWidth: number;
  comments: boolean;
  forceBlock: boolean;
  functionBraceNewline: boolean;
  typeBraceNewline: boolean;
  indentSpaces: boolean;
  indentCount: number;
  preferSingleQuotes: boolean;
  useElseif: boolean;
}

export interface PrintOptions extends Partial<LayoutOptions> {
  sourceMap?: boolean;
  /** The source or the output file. With the extension `.php`, it is the `file` of the source map. */
  filename?: string;
}

export interface OptionDescription {
  type: 'boolean' | 'number' | 'string';
  description: string;
  choices?: readonly string[];
}

export const layoutOptions: Readonly<Record<keyof LayoutOptions, OptionDescription>> = {
  style: { type: 'string', description: 'The coding style of the output', choices: ['psr12', 'pratphall'] },
  printWidth: { type: 'number', description: 'The width at which lines are broken' },
  comments: { type: 'boolean', description: 'Keep comments' },
  forceBlock: { type: 'boolean', description: 'Put braces round the body of every branch and loop' },
  functionBraceNewline: { type: 'boolean', description: 'Open the body of a function or method on a new line' },
  typeBraceNewline: { type: 'boolean', description: 'Open the body of a class or interface on a new line' },
  indentSpaces: { type: 'boolean', description: 'Indent with spaces, not tabs' },
  indentCount: { type: 'number', description: 'Spaces or tabs for each level of indentation' },
  preferSingleQuotes: { type: 'boolean', description: 'Use single quotes unless the string needs escapes' },
  useElseif: { type: 'boolean', description: 'Write "elseif", not "else if"' },
};

/** Fills in the defaults of the style. Other keys are ignored, as all stages share one options object. */
export function resolveOptions(options: PrintOptions): LayoutOptions {
  for (const [key, description] of Object.entries(layoutOptions)) {
    check(key, options[key as keyof LayoutOptions], description);
  }
  const style = options.style ?? 'psr12';
  const indentSpaces = options.indentSpaces ?? true;
  return {
    style,
    printWidth: options.printWidth ?? 120,
    comments: options.comments ?? true,
    forceBlock: options.forceBlock ?? style === 'psr12',
    functionBraceNewline: options.functionBraceNewline ?? style === 'psr12',
    typeBraceNewline: options.typeBraceNewline ?? style === 'psr12',
    indentSpaces,
    indentCount: options.indentCount ?? (indentSpaces ? 4 : 1),
    preferSingleQuotes: options.preferSingleQuotes ?? false,
    useElseif: options.useElseif ?? true,
  };
}

function check(key: string, value: unknown, { type, choices }: OptionDescription): void {
  if (value === undefined || value === null) return;
  const fail = (expected: string) => {
    throw new TypeError(`The option "${key}" must be ${expected}, not ${JSON.stringify(value)}`);
  };
  if (choices && !choices.includes(value as string)) fail(choices.join(' or '));
  if (typeof value !== type) fail(`a ${type}`);
  const isCount = (Number.isInteger(value) && (value as number) >= 0) || (key === 'printWidth' && value === Infinity);
  if (type === 'number' && !isCount) fail('a whole number of 0 or more');
}
