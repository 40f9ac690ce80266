// All that programs are made of: the core, and features of which each program takes a few. A feature has any of:
//   types        by name: `text` is the TypeScript, and `literals` are templates that need no variable. `exotic` are
//                rarer literals, `fields` the types of its properties, `shown` the ways to print `$`, `awaited` what it
//                promises, and `holdsCode` says that using a value can run the program's own code
//   themes       lists of types. A program that takes the feature can use those of one list
//   prelude      declarations that a program gets if it names them
//   expressions  rows by type          simple, compound   rows of statements, without and with blocks
//   mayThrow     its code can throw a TypeError
import { EXPRESSIONS } from './core/expressions.js';
import { COMPOUND, SIMPLE } from './core/statements.js';
import * as core from './core/types.js';
import accessors from './features/accessors.js';
import aliasing from './features/aliasing.js';
import async from './features/async.js';
import conversions from './features/conversions.js';
import holes from './features/holes.js';
import iterators from './features/iterators.js';
import limits from './features/limits.js';
import narrowing from './features/narrowing.js';
import nothing from './features/nothing.js';
import untyped from './features/untyped.js';

export const CORE = { expressions: EXPRESSIONS, simple: SIMPLE, compound: COMPOUND };

export const FEATURES = {
  accessors,
  aliasing,
  async,
  conversions,
  holes,
  iterators,
  limits,
  // This one has no rows: modules.js writes it.
  modules: {},
  narrowing,
  nothing,
  untyped,
};

const merged = (key) => Object.assign({}, ...Object.values(FEATURES).map((feature) => feature[key]));

export const TYPES = { ...core.TYPES, ...merged('types') };
export const PRELUDE = { ...core.PRELUDE, ...merged('prelude') };
