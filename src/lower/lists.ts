// An array has one of several forms, and PHP's own functions take only one: `$list`, or `$list->items` if it is shared.
import * as php from '../php/builders.ts';
import type { Expression } from '../php/nodes.ts';
import { runtimeCall } from '../php/runtime-names.ts';
import type { Operand } from './operations.ts';

/** The PHP list of an array of any form. */
export function listOf({ code, value }: Operand): Expression {
  if (value.arrayForm === 'native') return code;
  if (code.kind === 'new' && code.what.kind === 'name' && code.what.name.endsWith('\\JsArray'))
    return (code.arguments[0] as Expression) ?? php.array();
  return value.mayBeList ? runtimeCall('Arr', 'items', code) : php.property(code, 'items');
}
