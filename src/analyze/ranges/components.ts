// Tarjan's strongly connected components, found on demand and without recursion. For `a ← b ⇄ c`, asking about `a` finds
// { b, c } and then { a }.

interface Frame<Node> {
  node: Node;
  sources: readonly Node[];
  next: number;
  /** Its place among the open nodes, and the lowest place that it reaches. */
  place: number;
  low: number;
}

export class Components<Node> {
  private readonly found = new Map<Node, readonly Node[]>();

  /** `onFound` gets each component after those that feed it. Within one, sources tend to come first. */
  constructor(
    private readonly sourcesOf: (node: Node) => readonly Node[],
    private readonly onFound?: (component: readonly Node[]) => void,
  ) {}

  of(node: Node): readonly Node[] {
    if (!this.found.has(node)) this.search(node);
    return this.found.get(node)!;
  }

  private search(root: Node): void {
    const places = new Map<Node, number>();
    const frames: Frame<Node>[] = [];
    const finished: Node[] = [];
    let open = 0;
    const enter = (node: Node) => {
      places.set(node, open);
      frames.push({ node, sources: this.sourcesOf(node), next: 0, place: open, low: open++ });
    };
    enter(root);
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      if (frame.next < frame.sources.length) {
        const source = frame.sources[frame.next++];
        if (this.found.has(source)) continue;
        if (places.has(source)) frame.low = Math.min(frame.low, places.get(source)!);
        else enter(source);
        continue;
      }
      finished.push(frames.pop()!.node);
      if (frame.low < frame.place) {
        frames.at(-1)!.low = Math.min(frames.at(-1)!.low, frame.low);
        continue;
      }
      const component = finished.splice(frame.place - open);
      open = frame.place;
      for (const member of component) this.found.set(member, component);
      this.onFound?.(component);
    }
  }
}
