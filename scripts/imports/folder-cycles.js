// Finds the folders that import each other, at any depth. The entries of each folder form a graph: an import from
// `src/a/x/one.ts` to `src/b/two.ts` is an edge from `src/a/` to `src/b/`. A cycle counts if a folder is on it.
// dependency-cruiser's own rule for folders misses a cycle that leaves and enters through different subfolders.

/** The two entries of the deepest folder that holds both files. A folder ends in a slash. */
function entriesOf(from, to) {
  const [one, other] = [from, to].map((file) => file.split(/(?<=\/)/));
  const depth = one.findIndex((part, index) => part !== other[index]);
  return depth > 0 ? [one, other].map((parts) => parts.slice(0, depth + 1).join('')) : undefined;
}

/** From each entry to each that it imports, and to the imports that make that edge. */
function graphOf(modules) {
  const graph = new Map();
  for (const { source, dependencies } of modules) {
    for (const { resolved } of dependencies) {
      const [from, to] = entriesOf(source, resolved) ?? [];
      if (!from) continue;
      if (!graph.has(from)) graph.set(from, new Map());
      graph.get(from).set(to, [...(graph.get(from).get(to) ?? []), `${source} → ${resolved}`]);
    }
  }
  return graph;
}

function shortestPath(graph, start, end) {
  const paths = new Map([[start, [start]]]);
  for (const [entry, path] of paths) {
    if (entry === end) return path;
    for (const next of graph.get(entry)?.keys() ?? []) if (!paths.has(next)) paths.set(next, [...path, next]);
  }
  return undefined;
}

/** Gives `{ from, to, cycle, imports }` for each edge out of a folder that leads back to it. */
export function folderCycles(modules) {
  const graph = graphOf(modules);
  return [...graph]
    .filter(([from]) => from.endsWith('/'))
    .flatMap(([from, edges]) =>
      [...edges].flatMap(([to, imports]) => {
        const back = shortestPath(graph, to, from);
        return back ? [{ from, to, cycle: [from, ...back], imports }] : [];
      }),
    );
}
