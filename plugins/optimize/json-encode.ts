// `JSON.stringify(data)` → `json_encode($data)`, for ASCII, integers and booleans in lists and in objects with fixed keys.
import { Trait, definePlugin, php, type Site, type State, type Value } from 'tusk-php/plugin';
import { plainByName } from '../shared/code/builtins.ts';

/** The proof gives up on data that is nested more deeply, as cyclic data is. */
const DEEPEST = 5;
const MOST_SITES = 8;

const hasPlainKeys = (site: Site, state: State) =>
  site.kind === 'object' &&
  !site.accessors &&
  site.anyKey.isEmpty &&
  !state.plan.memberAccess.lockedSites.has(site) &&
  [...site.fields.keys()].every((key) => /^[a-z_$][ -~]*$/i.test(key));

function isPlainData(value: Value, state: State, depth = 0): boolean {
  if (value.mayBe('undefined', 'bigint', 'symbol') || !value.isAscii) return false;
  if (value.has(Trait.FLOAT | Trait.INTEGER_NAN | Trait.UNKNOWN_REFERENCE)) return false;
  if (depth > DEEPEST || value.sites.length > MOST_SITES) return false;
  return value.sites.every(
    (site) =>
      (site.kind === 'array' || hasPlainKeys(site, state)) &&
      !site.isExposed &&
      isPlainData(state.facts.contentsOf(site), state, depth + 1),
  );
}

export default definePlugin(() => ({
  name: 'json-encode',
  isOptimization: true,
  operations: {
    builtin: plainByName({
      'JSON.stringify': (use, state) =>
        use.count === 1 &&
        isPlainData(use.value(0), state) &&
        php.call('json_encode', use.code(0), php.constant('JSON_UNESCAPED_SLASHES')),
    }),
  },
}));
