// Compares two results of `describe.php`, and lists what would break PHP code that was written for the first.
// More is fine: a new member, a wider type, an optional parameter at the end.

/** Gives a line for each break, such as `Tusk\Str::at(): $index is gone`. */
export function breaksBetween(before, after) {
  const supertypes = (name) => after[name]?.supertypes?.split(' ') ?? [];
  const compare = (name, old, now) => {
    if (!now) return [`${name} is gone`];
    const problems = [...modifierBreaks(old, now), ...parameterBreaks(old, now, supertypes)];
    const lost = old.supertypes?.split(' ').filter((type) => type && !supertypes(name).includes(type)) ?? [];
    return [
      ...[...problems, ...lost.map((type) => `no longer a ${type}`)].map((problem) => `${name}: ${problem}`),
      ...Object.entries(old.members ?? {}).flatMap(([key, member]) =>
        compare(`${name}::${key}`, member, now.members[key]),
      ),
    ];
  };
  return Object.entries(before).flatMap(([name, old]) => compare(name, old, after[name]));
}

function modifierBreaks(old, now) {
  const changed = ['static', 'trait'].filter((flag) => old[flag] !== now[flag]);
  const added = ['final', 'abstract', 'readonly'].filter((flag) => !old[flag] && now[flag]);
  return [...changed, ...added].map((flag) => `${now[flag] ? 'now' : 'no longer'} ${flag}`);
}

function parametersOf({ parameters = '' }) {
  return Array.from(parameters.matchAll(/(?:([^\s,]+) )?(&?)(\.\.\.)?(\$\w+)(\?)?/g), (match) => {
    const [, type = 'mixed', reference, variadic, name, optional] = match;
    const types = type.replace(/^\?/, 'null|').split('|');
    return { name, types, reference, variadic, isOptional: Boolean(optional ?? variadic) };
  });
}

function parameterBreaks(oldFunction, newFunction, supertypes) {
  const [before, after] = [oldFunction, newFunction].map(parametersOf);
  const added = after.slice(before.length).filter(({ isOptional }) => !isOptional);
  const changed = before.flatMap((old, index) => {
    const now = after[index];
    if (!now || (!old.variadic && now.name !== old.name)) return [`${old.name} is gone`];
    const refused = old.types.filter((type) => !accepts(now.types, type, supertypes));
    return [
      ...refused.map((type) => `${old.name} refuses ${type}`),
      ...(old.reference === now.reference ? [] : [`${old.name} is passed in another way`]),
      ...(old.variadic && !now.variadic ? [`${old.name} takes only one argument`] : []),
      ...(old.isOptional && !now.isOptional ? [`${old.name} is required`] : []),
    ];
  });
  return [...changed, ...added.map(({ name }) => `${name} is required`)];
}

const WIDER = {
  int: ['float'],
  false: ['bool'],
  array: ['iterable'],
  Closure: ['callable'],
  Generator: ['Traversable', 'iterable'],
};

function accepts(types, type, supertypes) {
  const asClass = /^([A-Z]|self$|stdClass$)/.test(type) ? ['object', ...supertypes(type)] : [];
  return [type, 'mixed', ...(WIDER[type] ?? []), ...asClass].some((wider) => types.includes(wider));
}
