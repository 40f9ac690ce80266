// What one program is made of. Each takes only a few types, features and rows. With everything at once, every value
// would need its general form, and the plain forms would go untested.
import { THEMES } from './core/types.js';
import { CORE, FEATURES } from './grammar.js';
import { NO_FIT, typesIn } from './holes.js';
import { words } from './rows.js';

/** How often a row comes from the program's features, which have few rows beside the core's. */
const FEATURE_SHARE = 0.4;
const TRIES = 6;

export class Choices {
  #names = 0;
  #enabled = new Map();

  /** `allowed` names the features to choose from. */
  constructor(random, allowed) {
    const some = (items, count) => Array.from({ length: items.length > 0 ? count : 0 }, () => random.pick(items));
    this.random = random;
    this.featureNames = [...new Set(some(allowed, random.pick([0, 1, 1, 1, 1, 2, 2, 3])))];
    this.features = this.featureNames.map((name) => FEATURES[name]);
    const ofFeatures = this.features.flatMap(({ themes = [] }) => some(themes, 1).flatMap(words));
    /** Each of these gets a variable at the start. */
    this.themed = [...some(THEMES, random.between(1, 3) - Math.sign(ofFeatures.length)).flat(), ...ofFeatures];
    this.types = ['num', 'num', 'str', 'bool', ...this.themed];
    /** The share of all rows that the program may use. */
    this.density = random.pick([0.3, 0.6, 1]);
    /** The share of literals that are awkward. */
    this.exotic = random.pick([0, 0.1, 0.3, 0.6]);
  }

  has(feature) {
    return this.featureNames.includes(feature);
  }

  newName(prefix = 'v') {
    return `${prefix}${++this.#names}`;
  }

  /** What `write` makes of a row of the table that `tableOf` finds in the core and in each feature. */
  fromGrammar(tableOf, scope, write) {
    const ofFeatures = this.features.flatMap((feature) => tableOf(feature) ?? []);
    const featured = this.random.chance(FEATURE_SHARE) && this.fromRows(ofFeatures, scope, write);
    return featured || this.fromRows(tableOf(CORE) ?? ofFeatures, scope, write);
  }

  /** What `write` makes of the first of some random rows that fits. Undefined if none does. */
  fromRows(rows, scope, write) {
    const usable = rows.flat(Infinity).filter((row) => (!row.flag || scope[row.flag]) && this.#isEnabled(row));
    for (let tries = 0; tries < TRIES && usable.length > 0; tries++) {
      const template = templateOf(this.random.pick(usable));
      try {
        return write(typeof template === 'function' ? template(this) : template);
      } catch (error) {
        if (error !== NO_FIT) throw error;
      }
    }
    return undefined;
  }

  #isEnabled(row) {
    const template = templateOf(row);
    // A function stands for many rows.
    if (typeof template === 'function') return true;
    if (!this.#enabled.has(template)) this.#enabled.set(template, this.random.chance(this.density));
    return this.#enabled.get(template) && typesIn(template).every((type) => this.types.includes(type));
  }
}

function templateOf(row) {
  return row.template ?? row;
}
