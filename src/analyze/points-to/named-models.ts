// The built-ins that no row can describe. A row names one as its result: `flat: { result: model('flat') }`.
import type { ModelName } from '../../builtins/sources.ts';
import { flat, makeArray } from './array-models.ts';
import * as async from './async-models.ts';
import type { Model } from './builtin-call.ts';
import { apply, bind, call } from './function-models.ts';
import * as json from './json-models.ts';
import * as objects from './object-models.ts';
import * as patterns from './pattern-models.ts';

let models: Record<ModelName, Model> | undefined;

export function modelNamed(name: ModelName): Model {
  return (models ??= { flat, makeArray, apply, bind, call, ...async, ...json, ...objects, ...patterns })[name];
}
