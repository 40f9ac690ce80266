// Until the link stage, a class of the runtime is named in full, as `\Tusk\Str`. That stage finds the classes to ship
// by this prefix, and applies `runtimeNamespace`.
import { staticCall } from './builders.ts';
import type { Argument, Call } from './nodes.ts';

export const RUNTIME = 'Tusk';

export function runtimeClass(name: string): string {
  return `\\${RUNTIME}\\${name}`;
}

export function runtimeCall(className: string, method: string, ...args: Argument[]): Call {
  return staticCall(runtimeClass(className), method, ...args);
}
