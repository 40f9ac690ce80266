// Solves a system of equations, each part when it is first asked for. In a cycle values rise until nothing changes, and
// one that keeps rising is widened. Narrowing then takes back what widening gave too much: for `i = 0; i < 10; i++`,
// `i + 1` rises to [1, 2], is widened to [1, 127] and narrowed to [1, 10].
import { Components } from './components.ts';

export interface System<Node, Value> {
  bottom: Value;
  join(a: Value, b: Value): Value;
  includes(outer: Value, inner: Value): boolean;
  sourcesOf(node: Node): readonly Node[];
  /** It must give no less for greater values, and read only its sources. */
  evaluate(node: Node, valueOf: (source: Node) => Value): Value;
  /** For values that can rise without end. Each cycle that can do so must have a node that `grows`. */
  widening?: {
    grows(node: Node): boolean;
    widen(node: Node, old: Value, next: Value): Value;
  };
}

const RISES_BEFORE_WIDENING = 3;
const NARROWING_ROUNDS = 3;

export class Fixpoint<Node, Value> {
  private readonly values = new Map<Node, Value>();
  private readonly components: Components<Node>;

  constructor(private readonly system: System<Node, Value>) {
    this.components = new Components(
      (node) => system.sourcesOf(node),
      (component) => this.solve(component),
    );
  }

  of(node: Node): Value {
    this.components.of(node);
    return this.current(node);
  }

  private readonly current = (node: Node): Value => this.values.get(node) ?? this.system.bottom;

  private evaluate(node: Node): Value {
    return this.system.evaluate(node, this.current);
  }

  private solve(component: readonly Node[]): void {
    const [first] = component;
    if (component.length === 1 && !this.system.sourcesOf(first).includes(first)) {
      this.values.set(first, this.evaluate(first));
      return;
    }
    const readers = new Map(component.map((node): [Node, Node[]] => [node, []]));
    for (const node of component) for (const source of this.system.sourcesOf(node)) readers.get(source)?.push(node);
    if (this.rise(component, readers)) this.narrow(component, readers);
  }

  /** Tells whether anything was widened. */
  private rise(nodes: readonly Node[], readers: Map<Node, Node[]>): boolean {
    const { system } = this;
    const rises = new Map<Node, number>();
    const stale = new Set(nodes);
    let hasWidened = false;
    const update = (node: Node) => {
      const old = this.current(node);
      let next = system.join(old, this.evaluate(node));
      if (system.includes(old, next)) return false;
      const count = (rises.get(node) ?? 0) + 1;
      rises.set(node, count);
      if (count > RISES_BEFORE_WIDENING && system.widening?.grows(node)) {
        next = system.widening.widen(node, old, next);
        hasWidened = true;
      }
      this.values.set(node, next);
      for (const reader of readers.get(node)!) stale.add(reader);
      return true;
    };
    for (let isRising = true; isRising;) {
      isRising = false;
      for (const node of nodes) if (stale.delete(node) && update(node)) isRising = true;
    }
    return hasWidened;
  }

  /** A cycle of mere copies would keep a widened value going round, so the copies are worked out afresh. */
  private narrow(component: readonly Node[], readers: Map<Node, Node[]>): void {
    const copies = component.filter((node) => !this.system.widening!.grows(node));
    for (let round = 0; round < NARROWING_ROUNDS; round++) {
      for (const node of component) this.values.set(node, this.evaluate(node));
      for (const node of copies) this.values.delete(node);
      this.rise(copies, readers);
    }
  }
}
