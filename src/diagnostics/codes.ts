/** Every code that Tusk reports, with its meaning. The checker's own are `TS` and a number. */
export const CODES = {
  SYNTAX: 'The file is not valid TypeScript, JavaScript or JSON.',
  ENCODING: 'The file is not text in UTF-8, or in UTF-16 with a byte order mark.',
  LIMIT: 'The file is larger or more deeply nested than Tusk accepts.',
  INPUT: 'An input cannot be read.',
  IMPORT: 'An import does not lead to source that Tusk can compile.',
  CONFIG: 'An option, a config file, or the name of a plugin or preset is wrong.',
  OUTPUT: 'An output cannot be written safely.',
  CHECKER: "The type checker's process failed. The next call starts a new one.",
  UNSUPPORTED: 'The construct has no PHP form, or no plugin gave it one.',
  BUILTIN: 'JavaScript has this built-in, and the runtime does not.',
  DIFFERENCE: 'The PHP runs, but can behave differently from Node in the way that the message says.',
  SHARED: 'Under `explain`: why an array is a shared list and not a PHP array.',
  GENERAL: 'Under `explain`: why some other value or operation takes its general form.',
  PRATPHALL: "A rule of Pratphall's manual is broken, or `Pct` is misused.",
  DECLARE: '`tusk declare` cannot read a PHP file, or cannot express something in it.',
  PLUGIN: 'A plugin reported this, or threw.',
  INTERNAL: 'A fault in Tusk. Under `keepGoing`, the other files are still converted.',
} as const;

export type Code = keyof typeof CODES | `TS${number}`;
