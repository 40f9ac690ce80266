// The capturing groups of a regular expression: `/(\d+)(?<unit>px)?/` has two, and the second may be left out.
import { RegExpParser, RegExpSyntaxError, visitRegExpAST, type AST } from '@eslint-community/regexpp';

export interface Groups {
  count: number;
  /** The number of each named group. */
  names: ReadonlyMap<string, number>;
  /** Each of them takes part in every match. */
  areCertain: boolean;
}

function maySkipChildren(node: AST.Node): boolean {
  if (node.type === 'Quantifier') return node.min === 0;
  if (node.type === 'Assertion' && 'negate' in node && node.negate) return true;
  return 'alternatives' in node && node.alternatives.length > 1;
}

const isCertain = ({ parent }: AST.Node): boolean => !parent || (!maySkipChildren(parent) && isCertain(parent));

/** Undefined if the pattern is not valid. */
export function groupsOf({ pattern, flags }: { pattern: string; flags: string }): Groups | undefined {
  if (!pattern.includes('(')) return { count: 0, names: new Map(), areCertain: true };
  const groups: AST.CapturingGroup[] = [];
  try {
    const mode = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
    const tree = new RegExpParser().parsePattern(pattern, 0, pattern.length, mode);
    visitRegExpAST(tree, { onCapturingGroupEnter: (group) => void groups.push(group) });
  } catch (error) {
    if (error instanceof RegExpSyntaxError) return undefined;
    throw error;
  }
  const names = new Map(groups.flatMap(({ name }, index) => (name ? [[name, index + 1] as const] : [])));
  return { count: groups.length, names, areCertain: groups.every(isCertain) };
}
