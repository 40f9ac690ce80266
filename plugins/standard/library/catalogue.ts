// Which class of the runtime has each of JavaScript's globals.
import { runtimeClassOf, runtimeMembers } from 'tusk-php/plugin';

const OWNERS: Record<string, string> = {
  JSON: 'Json',
  Object: 'Obj',
  Array: 'Arr',
  Number: 'Num',
  String: 'Str',
  console: 'Console',
};

const FUNCTIONS = new Map<string, [className: string, method: string]>([
  ...Object.entries({
    Num: 'parseInt parseFloat',
    Uri: 'encodeURIComponent encodeURI decodeURIComponent decodeURI escape unescape',
    Base64: 'atob btoa',
    EventLoop: 'setTimeout setInterval setImmediate clearTimeout clearInterval clearImmediate queueMicrotask',
  }).flatMap(([className, names]) =>
    names.split(' ').map((name): [string, [string, string]] => [name, [className, name]]),
  ),
  ['structuredClone', ['Structured', 'clone']],
  ['BigInt', ['BigInt', 'from']],
]);

export function ownerClassOf(owner: string): string | undefined {
  return Object.hasOwn(OWNERS, owner) ? OWNERS[owner] : runtimeClassOf(owner);
}

/** The static method for a global function, such as `parseInt` or `Math.max`. */
export function runtimeFunctionOf(name: string): [className: string, method: string] | undefined {
  const [owner, member, ...more] = name.split('.');
  if (!member) return FUNCTIONS.get(name);
  const className = more.length === 0 ? ownerClassOf(owner) : undefined;
  return className && runtimeMembers(className).has(`::${member}()`) ? [className, member] : undefined;
}

const HINTS: [RegExp, string][] = [
  [/^(eval|Function)\b/, 'Code cannot be compiled at run time. Write the function out.'],
  [/^Proxy\b|PrototypeOf$/, 'Use a class, with accessors if need be.'],
  [/^process\.argv\b/, "PHP's global `argv` has the name of the script, and then its arguments."],
  [/^process\.exit\b/, "Use PHP's `exit(code)`."],
  [/^process\.std(out|err)\b/, "Use PHP's `echo(text)`, or `fwrite(STDERR, text)`."],
  [/^Intl\b/, "Use PHP's own intl classes, such as `NumberFormatter`."],
  [
    /^(process|Buffer|require|module|exports|global|window|document|fetch)\b/,
    "Node and browser APIs do not exist in PHP. Use PHP's own functions, which need no import.",
  ],
];

export function refusalOf(name: string): [message: string, details: { code: string; hint: string }] {
  const hint = HINTS.find(([pattern]) => pattern.test(name))?.[1] ?? 'docs/library.md lists what there is.';
  return [`The runtime has no "${name}".`, { code: 'BUILTIN', hint }];
}
