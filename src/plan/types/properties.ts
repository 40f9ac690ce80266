// The type of a PHP property: `lines: Line[]` is `array`, with `list<Line>` in its PHPDoc.
import type { StaticType } from '../../check/static-type.ts';
import type { Context } from '../names/context.ts';
import type { Value } from '../value.ts';
import { docTypeOf } from './doc-types.ts';
import { hintOf } from './hints.ts';

export interface PropertyType {
  readonly hint?: string;
  /** For `@var`. */
  readonly doc?: string;
  /** It needs `= null`, since PHP refuses to read a typed property that has no value yet. */
  readonly startsAsNull: boolean;
}

export function propertyTypeOf(value: Value, declared: StaticType | undefined, plan: Context): PropertyType {
  const hint = hintOf(value, declared, 'property', plan);
  return { hint, doc: docTypeOf(declared, value, plan), startsAsNull: !!hint && value.mayBeNull };
}
