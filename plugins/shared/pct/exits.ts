// `break` and `continue` count PHP's loops, which are only known once the loop that they aim at has been lowered.
import { php, walkPhp, type Node, type Php, type Statement } from 'tusk-php/plugin';

const LEVELS = new Set(['for', 'foreach', 'while', 'do', 'switch']);
const waiting = new WeakMap<Node, Map<Php.Node, Node>>();

/** A jump, written at `at`, out of the loop that `target` becomes. */
export function exitFrom(target: Node, kind: 'break' | 'continue', at: Node): Statement {
  const exit = kind === 'break' ? php.breakOut() : php.continueLoop();
  waiting.set(target, (waiting.get(target) ?? new Map()).set(exit, at));
  return exit;
}

/** Gives the jumps to `target` their levels, and tells where PHP cannot make one: in a closure or a `finally` block. */
export function settleExits(target: Node, lowered: Php.Node | Php.Node[]): Node[] {
  const exits = waiting.get(target);
  if (!exits) return [];
  waiting.delete(target);
  const around: Php.Node[] = [];
  const enter = (node: Php.Node) => {
    around.push(node);
    if (!exits.has(node)) return;
    const inside = around.slice(around.findIndex(({ kind }) => LEVELS.has(kind)));
    const isBarred = inside.some(
      (each, index) => each.kind === 'closure' || (each.kind === 'try' && each.always === inside[index + 1]),
    );
    const levels = inside.filter(({ kind }) => LEVELS.has(kind)).length;
    if (isBarred || levels === 0) return;
    (node as Php.Break).level = php.breakOut(levels).level;
    exits.delete(node);
  };
  for (const root of [lowered].flat()) walkPhp(root, enter, () => void around.pop());
  // The caller reports them. Under `keepGoing` they must not keep the file from loading.
  const failure = () => php.newObject('\\LogicException', php.string('Not compiled: this cannot leave the loop.'));
  for (const exit of exits.keys()) Object.assign(exit, php.statement(php.throwValue(failure())));
  return [...exits.values()];
}
