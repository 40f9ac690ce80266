import {
  child,
  definePlugin,
  isCall,
  perProgram,
  php,
  runtimeClass,
  unwrap,
  type Node,
  type Path,
  type Site,
  type State,
} from 'tusk-php/plugin';

/** The changes that can reach a locked array, and whether they always meet one that was frozen as it was made. */
const changes = perProgram((state) => {
  const { flow, bindings: scopes } = state.analysis;
  const locked = state.plan.memberAccess.lockedSites;
  const isBornFrozen = ({ node }: Site) => {
    const [parent] = scopes.consumerOf(node);
    return isCall(parent) && !!flow.callGraph.calls.get(parent)?.builtins.has('Object.freeze');
  };
  const found = new Map<Node, boolean>();
  for (const { receiver, at } of locked.size > 0 ? flow.uses.mutations : []) {
    const value = state.facts.valueOf(receiver).present;
    if (value.sites.some((site) => site.kind === 'array' && locked.has(site)))
      found.set(at, value.is('array') && value.sites.every(isBornFrozen));
  }
  return found;
});

function check(change: Node, path: Path, state: State) {
  const isCertain = changes(state).get(change);
  if (isCertain)
    return php.throwValue(php.newObject(runtimeClass('TypeError'), php.string('Cannot change a frozen array')));
  if (isCertain === false)
    state.warn(path, 'This array may be frozen, and PHP changes it all the same.', {
      code: 'DIFFERENCE',
      hint: 'Freeze a copy: `Object.freeze([...items])`.',
    });
  return undefined;
}

/** A PHP array cannot be frozen, so a change to a frozen one is found when compiling. */
export default definePlugin(() => ({
  name: 'frozen-arrays',
  visitor: {
    CallExpression: (path, state) => check(path.node, path, state),
    AssignmentExpression: (path, state) => check(unwrap(child(path, 'left').node), path, state),
    UpdateExpression: (path, state) => check(unwrap(path.node.argument), path, state),
  },
}));
