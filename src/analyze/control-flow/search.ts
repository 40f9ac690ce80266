// Questions about the paths through a control-flow graph.
import type { Block, Condition, Edge, Step } from './graph.ts';

/** `proven` and `refuted` end the search along one path. Nothing lets it go on. */
export type Verdict = 'proven' | 'refuted' | undefined;

export interface BackwardSearch {
  atStep(step: Step): Verdict;
  atCondition?(condition: Condition): Verdict;
}

/**
 * Whether, going back from just before `start`, every path meets a proof before it meets a refutation or the entry.
 * "`i < list.length` was tested, and neither has changed since" is such a question.
 */
export function holdsOnAllPaths(start: Step, search: BackwardSearch): boolean {
  const followed = new Set<Edge>();
  const pending: [block: Block, end: number][] = [[start.block, start.index]];
  for (const [block, end] of pending) {
    const verdict = lastVerdict(block.steps, end, search);
    if (verdict === 'proven') continue;
    if (verdict === 'refuted' || block.predecessors.length === 0) return false;
    for (const edge of block.predecessors) {
      const onEdge = followed.has(edge) ? 'proven' : verdictOn(edge, search);
      if (onEdge === 'refuted') return false;
      if (!onEdge) pending.push([edge.from, edge.isException ? 0 : edge.from.steps.length]);
      followed.add(edge);
    }
  }
  return true;
}

/** An exception can leave a block after any step that refutes, and before any that proves. */
function verdictOn({ from, condition, isException }: Edge, search: BackwardSearch): Verdict {
  if (isException) return from.steps.some((step) => search.atStep(step) === 'refuted') ? 'refuted' : undefined;
  return condition && search.atCondition?.(condition);
}

function lastVerdict(steps: Step[], end: number, search: BackwardSearch): Verdict {
  for (let index = end - 1; index >= 0; index--) {
    const verdict = search.atStep(steps[index]);
    if (verdict) return verdict;
  }
  return undefined;
}

/** Whether a step that `isWanted` can run after `start`, with no step that `endsPath` between them. */
export function reaches(start: Step, isWanted: (step: Step) => boolean, endsPath: (step: Step) => boolean): boolean {
  const seen = new Set<Block>();
  const pending: [Block, number][] = [[start.block, start.index + 1]];
  for (const [block, first] of pending) {
    let index = first;
    for (; index < block.steps.length; index++) {
      if (isWanted(block.steps[index])) return true;
      if (endsPath(block.steps[index])) break;
    }
    for (const { to, isException } of block.successors) {
      if (seen.has(to) || (index < block.steps.length && !isException)) continue;
      seen.add(to);
      pending.push([to, 0]);
    }
  }
  return false;
}
