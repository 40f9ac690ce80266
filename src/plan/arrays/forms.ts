// The ways in which PHP can hold a JavaScript array.
import type { Site } from '../../analyze/points-to/site.ts';

export type SiteForm =
  /** A PHP list, which is copied. */
  | 'native'
  /** A PHP list, until it gets a hole or a property: a `JsArray` then takes its place. */
  | 'guarded'
  /** A `JsArray` whose `items` are read and changed directly. */
  | 'shared'
  /** A `JsArray` that is changed only through its methods, because it may have holes or be frozen. */
  | 'general'
  /** A `Queue`, which is reached through its methods too, since `items` would undo what makes it fast. */
  | 'queue';

export const startsAsList = (form: SiteForm): boolean => form === 'native' || form === 'guarded';

export interface ArrayForms {
  /** The form of the arrays that one place in the source makes. */
  formOf(site: Site): SiteForm;
  /** The form of an array whose origin is not known: always a PHP list, or any of the forms. */
  readonly unknownForm: 'native' | 'either';
}

/** For a value that holds no array. */
export const ALL_NATIVE: ArrayForms = { formOf: () => 'native', unknownForm: 'native' };
