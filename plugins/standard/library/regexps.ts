// `/a+/g` → `new RegExp('a+', 'g')`
import { definePlugin, php, runtimeCall, runtimeClass, type Expression } from 'tusk-php/plugin';
import type { Form, Forms } from '../../shared/code/builtins.ts';
import { dynamicCall } from './runtime-calls.ts';

const newPattern = (source: Expression, flags: string) =>
  php.newObject(runtimeClass('RegExp'), source, ...(flags ? [php.string(flags)] : []));

/** The runtime takes a RegExp where JavaScript would make one of a string. */
const withPattern =
  (flags: string): Form =>
  (use) => {
    if (use.count === 1 && use.value(0).is('string'))
      return runtimeCall('Str', use.key, use.receiver.code, newPattern(use.code(0), flags));
    return !(use.count === 1 && use.value(0).is('object')) && dynamicCall(use);
  };

export const patternForms: Forms = {
  'String.match': withPattern(''),
  'String.matchAll': withPattern('g'),
  'String.search': withPattern(''),
};

export default definePlugin(() => ({
  name: 'regexps',
  visitor: { RegExpLiteral: ({ node }) => newPattern(php.string(node.pattern), node.flags) },
}));
