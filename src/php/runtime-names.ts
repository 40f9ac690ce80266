import { staticCall } from './builders.ts';
import type { Argument, Call } from './nodes.ts';

/** The namespace that lowering uses for the runtime. Linking renames it if asked, and ships what is named in it. */
export const RUNTIME = 'Tusk';

export function runtimeClass(name: string): string {
  return `\\${RUNTIME}\\${name}`;
}

export function runtimeCall(className: string, method: string, ...args: Argument[]): Call {
  return staticCall(runtimeClass(className), method, ...args);
}
