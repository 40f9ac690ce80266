// The error for a built-in that the catalogue does not have, with a way out.
const HINTS: [RegExp, string][] = [
  [/^(new )?(eval|Function)\b/, 'Code cannot be compiled at run time. Write the function out.'],
  [/^(new )?Proxy\b|PrototypeOf$/, 'Use a class, with accessors if need be.'],
  [/^process\.argv\b/, "PHP's global `argv` has the name of the script, and then its arguments."],
  [/^process\.exit\b/, "Use PHP's `exit(code)`."],
  [/^process\.std(out|err)\b/, "Use PHP's `echo(text)`, or `fwrite(STDERR, text)`."],
  [/^(new )?Intl\b/, "Use PHP's own intl classes, such as `NumberFormatter`."],
  [
    /^(process|Buffer|require|module|exports|global|window|document|fetch)\b/,
    "Node and browser APIs do not exist in PHP. Use PHP's own functions, which need no import.",
  ],
];

export function refusalOf(name: string): [message: string, details: { code: string; hint: string }] {
  const hint = HINTS.find(([pattern]) => pattern.test(name))?.[1] ?? 'docs/library.md lists what there is.';
  return [`The runtime has no "${name}".`, { code: 'BUILTIN', hint }];
}
