// TypeScript's `private` binds only the checker. PHP's binds the program, so it is kept only where nothing sees past it.
import {
  append,
  Trait,
  isMember,
  perProgram,
  type ClassInfo,
  type ClassMember,
  type Node,
  type Php,
  type Site,
  type State,
} from 'tusk-php/plugin';

/** The places that name a member, and the object that they name it on. A computed name is `*`. */
const accessesByKey = perProgram(({ facts }) => {
  const byKey = new Map<string, [at: Node, object: Node][]>();
  for (const [node, parent] of facts.scopes.parents) {
    if (isMember(node)) append(byKey, facts.keyOf(node) ?? '*', [node, node.object]);
    else if (node.type === 'ObjectProperty' && parent.type === 'ObjectPattern')
      append(byKey, facts.keyOf(node) ?? '*', [node, parent]);
  }
  return byKey;
});

const accessesBySite = perProgram(() => new Map<string, Map<Site, [at: Node, object: Node][]>>());

/** The places that name `key` on an object that can be of one of the sites. */
export function accessesTo(sites: Site[], key: string, state: State): [at: Node, object: Node][] {
  const bySite = accessesBySite(state).get(key) ?? new Map<Site, [Node, Node][]>();
  if (!accessesBySite(state).has(key)) {
    accessesBySite(state).set(key, bySite);
    for (const access of accessesByKey(state).get(key) ?? [])
      for (const site of state.analysis.flow.cells.get(access[1])?.sites ?? []) append(bySite, site, access);
  }
  return [...new Set(sites.flatMap((site) => bySite.get(site) ?? []))];
}

export function sitesOf(info: ClassInfo, kind: 'instance' | 'class', state: State): Site[] {
  return info.family.flatMap(({ node }) => state.facts.siteAt(node, kind) ?? []);
}

export function isEnumerated(site: Site, state: State): boolean {
  return (
    site.isEnumerated ||
    (site.hasEscaped && (state.analysis.flow.boundary.enumerated.bits & Trait.UNKNOWN_OBJECT) !== 0)
  );
}

export function isTouchedUntraced(site: Site, way: 'reads' | 'writes', key: string, state: State): boolean {
  return site.hasEscaped && [key, '*'].some((name) => state.analysis.flow.boundary.untraced[way].get(name)?.bits);
}

export function visibilityOf(member: ClassMember, state: State): Php.Visibility {
  const { key, owner, isStatic, kind } = member;
  const { flow, classes } = state.analysis;
  if (member.access === 'public') return 'public';
  // A class inside a class is declared apart from it.
  if (key.startsWith('#'))
    return accessesByKey(state)
      .get(key)
      ?.some(([at]) => classes.declaring(key, at) === owner && classes.around(at) !== owner)
      ? 'public'
      : 'private';
  const namesakes = owner.root.family.flatMap((info) => (isStatic ? info.statics : info.members).get(key) ?? []);
  const sites = sitesOf(namesakes.length > 1 ? owner.root : owner, isStatic ? 'class' : 'instance', state);
  const isSeen = (site: Site) =>
    (kind === 'field' && isEnumerated(site, state)) ||
    isTouchedUntraced(site, 'reads', key, state) ||
    site.written.has('*');
  const isOutside = ([at, object]: [Node, Node]) => {
    const cell = flow.cells.get(object)!;
    const around = classes.around(at);
    const isMixed =
      cell.sites.some((site) => site.kind !== sites[0].kind) ||
      (cell.bits & Trait.UNTRACED) !== 0 ||
      (isStatic && object.type !== 'ThisExpression' && !classes.classOf(object));
    return (
      isMixed ||
      state.facts.keyOf(at) === undefined ||
      (member.access === 'private' ? around !== owner : around?.root !== owner.root)
    );
  };
  const accesses = [key, '*'].flatMap((name) => accessesTo(sites, name, state));
  const isOpen =
    sites.some(isSeen) ||
    accesses.some(isOutside) ||
    (!!owner.root.node.superClass && !owner.root.globalBase && member.access === 'protected');
  const isOverridden = kind === 'field' && namesakes.some(({ access }) => access === 'public');
  return isOpen || isOverridden ? 'public' : member.access;
}
