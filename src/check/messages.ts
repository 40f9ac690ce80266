// The text of the checker's errors.
import type { Diagnostic } from 'typescript/sync';
import { isJavaScriptGlobal } from '../builtins/names.ts';

/** Tusk sets `lib` itself, so the checker's advice to change it leads nowhere. */
const LIB_ADVICE = / Do you need to change your target library\?.*/;

function messageOf({ text, messageChain }: Diagnostic, indent = '  '): string {
  const reasons = (messageChain ?? []).map((reason) => `\n${indent}${messageOf(reason, `${indent}  `)}`);
  return text + reasons.join('');
}

export function explained(diagnostic: Diagnostic): { message: string; hint?: string } {
  const message = messageOf(diagnostic);
  const missing = /^Cannot find name '(\w+)'/.exec(message)?.[1];
  if (!LIB_ADVICE.test(message) && !(missing && isJavaScriptGlobal(missing))) return { message };
  return {
    message: message.replace(LIB_ADVICE, ''),
    hint:
      missing === 'console'
        ? "This preset has no `console`. Use PHP's `echo`."
        : "Tusk does not have this built-in. docs/library.md lists what there is, beside PHP's own library.",
  };
}
