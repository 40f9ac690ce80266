// A parameter's pattern whose names need no variables.
import { php, type Expression, type Path, type State, type t } from 'tusk-php/plugin';
import { homesOf } from '../modules/homes.ts';
import { isSimple } from '../../shared/code/expressions.ts';
import { hasItems } from '../../shared/code/patterns.ts';

/** In `([a, b]) => a + b`, the names can stand for `$pair[0]` and `$pair[1]`, which leaves a short closure. */
export function readInPlace(pattern: Path, code: Expression, state: State): boolean {
  const { bindings: scopes } = state.analysis;
  const { node } = pattern;
  const source = { code, value: state.facts.valueOf(node) };
  const parts = node.type === 'ArrayPattern' ? node.elements : (node as t.ObjectPattern).properties;
  if ((scopes.routineOf(node).node as t.Function).body.type === 'BlockStatement' || source.value.mayBeNull)
    return false;
  if (node.type === 'ArrayPattern' && (source.value.arrayForm !== 'native' || !hasItems(source, parts.length, state)))
    return false;
  const reads = parts.flatMap((part, index) => {
    if (!part) return [];
    const key = part.type === 'ObjectProperty' ? state.facts.keyOf(part) : undefined;
    const isFixed =
      key !== undefined &&
      !scopes.propertyWrites.has(key) &&
      source.value.sites.every(({ written, accessors }) => !written.has('*') && !accessors);
    const read =
      node.type === 'ArrayPattern'
        ? php.offset(code, php.number(index))
        : isFixed
          ? state.operations.member(source, key, part, { isRead: true }).get()
          : undefined;
    const variable = scopes.resolved.get(part.type === 'ObjectProperty' ? part.value : part);
    return [
      {
        variable,
        read,
        isSafe:
          !!variable &&
          !!read &&
          isSimple(read) &&
          variable.writes.length === 0 &&
          !state.plan.arrays.isChangedInPlace(variable) &&
          homesOf(state).of(variable).kind === 'local',
      },
    ];
  });
  if (!reads.every(({ isSafe }) => isSafe)) return false;
  for (const { variable, read } of reads) homesOf(state).standIns.set(variable!, read!);
  return true;
}
