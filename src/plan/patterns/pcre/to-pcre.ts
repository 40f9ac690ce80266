// Patterns work on bytes: with `u`, PCRE rejects a subject that holds a lone surrogate. And they backtrack only a
// bounded number of times, because PHP gives up after a million steps or when the JIT's stack is full.
import { type AST, RegExpParser, RegExpSyntaxError, visitRegExpAST } from '@eslint-community/regexpp';
import { EVERYTHING, LINE_BREAK, NOTHING, WORD, charactersOf, complement, mayOverlap } from './character-sets.ts';
import { type Characters, type SingleCharacter, union } from './character-sets.ts';
import { printCharacter, printQuantifier } from './pcre-syntax.ts';

export interface Pcre {
  /** With delimiters and modifiers. Its groups have no names, so `$matches` is a list. */
  pattern: string;
  /** The number of capturing groups. */
  groups: number;
  /** The number of each named group. */
  names: Map<string, number>;
  /** Whether a group can stay unset. That takes `PREG_UNMATCHED_AS_NULL`, which `preg_split` lacks. */
  hasOptionalGroups: boolean;
  /** If so, only the first match is JavaScript's: PHP goes on differently after an empty one, and splits differently. */
  canMatchEmpty: boolean;
}

/** What the rest of the pattern asks of the place where it starts. */
interface Rest {
  /** The next character, if there is one, must be among these. */
  next: Characters;
  cannotFail: boolean;
  /** What it starts with, where that is certain and of use. */
  opening?: 'literal' | 'end' | 'boundary';
}

interface Piece {
  text: string;
  /** What the piece and all after it ask. */
  rest: Rest;
  /** In how many ways the piece can match at one place. */
  ways: number;
  /** The number of its atoms, once PCRE has unrolled counted groups. */
  size: number;
}

const DONE: Rest = { next: EVERYTHING, cannotFail: true };
const MAX_SIZE = 1000;
const MAX_STEPS = 200_000;
const MAX_COUNT = 1000;

class Uncertain extends Error {}

function demand(condition: boolean): asserts condition {
  if (!condition) throw new Uncertain();
}

const isSingle = (node: AST.Node): node is SingleCharacter =>
  node.type === 'Character' || node.type === 'CharacterSet' || node.type === 'CharacterClass';

/** In these cases PCRE sees for itself that backtracking is of no use. */
const isEvidentlyPossessive = (atom: string, { cannotFail, opening }: Rest) =>
  cannotFail || opening === 'literal' || (opening === 'end' && /^\\[dw]$/.test(atom));

function canBeEmpty(node: AST.Node): boolean {
  if (node.type === 'Assertion') return true;
  if (node.type === 'Quantifier') return node.min === 0 || canBeEmpty(node.element);
  return 'alternatives' in node && node.alternatives.some((branch) => branch.elements.every(canBeEmpty));
}

function ancestors(node: AST.Node): AST.Node[] {
  return node.parent ? [node.parent, ...ancestors(node.parent)] : [];
}

const mayBeSkipped = (node: AST.Node) =>
  (node.type === 'Quantifier' && node.min === 0) ||
  (node.type === 'Assertion' && 'negate' in node && node.negate) ||
  ('alternatives' in node && node.alternatives.length > 1);

/** Writes a pattern from right to left, so that each part knows what follows it. */
class Writer {
  /** Whether some part takes any byte of a non-ASCII character, or some assertion holds between two of them. */
  takesAnyByte = false;
  holdsInsideCharacter = false;
  hasEnd = false;

  constructor(
    private readonly flags: string,
    private readonly asciiSubject: boolean,
  ) {}

  choice(branches: AST.Alternative[], rest: Rest): Piece {
    const pieces = branches.map((branch) => this.sequence(branch.elements, rest));
    if (pieces.length === 1) return pieces[0];
    return {
      text: pieces.map((piece) => piece.text).join('|'),
      rest: {
        next: union(...pieces.map((piece) => piece.rest.next)),
        cannotFail: pieces.some((piece) => piece.rest.cannotFail),
      },
      ways: pieces.reduce((sum, piece) => sum + piece.ways, 0),
      size: pieces.reduce((sum, piece) => sum + piece.size, 0),
    };
  }

  private sequence(elements: AST.Element[], rest: Rest): Piece {
    let all: Piece = { text: '', rest, ways: 1, size: 1 };
    for (const element of elements.toReversed()) {
      const { text, rest: before, ways, size } = this.element(element, all.rest);
      all = { text: text + all.text, rest: before, ways: ways * all.ways, size: size + all.size };
    }
    return all;
  }

  private element(node: AST.Element, rest: Rest): Piece {
    if (isSingle(node)) return this.single(node);
    if (node.type === 'Assertion') return this.assertion(node, rest);
    if (node.type === 'Quantifier') {
      demand(node.max > 0 && node.min <= MAX_COUNT && (node.max === Infinity || node.max <= MAX_COUNT));
      return node.max === Infinity ? this.run(node, rest) : this.counted(node, rest);
    }
    demand(node.type === 'Group' || node.type === 'CapturingGroup');
    const body = this.choice(node.alternatives, rest);
    return { ...body, text: `(${node.type === 'Group' ? '?:' : ''}${body.text})` };
  }

  private characters(node: SingleCharacter): Characters {
    const set = charactersOf(node, this.flags);
    return this.asciiSubject ? { ...set, others: 'none' } : set;
  }

  private single(node: SingleCharacter): Piece {
    const next = this.characters(node);
    const isLiteral = node.type === 'Character';
    demand(isLiteral || next.others === 'none');
    const rest: Rest = { next, cannotFail: false, opening: isLiteral && node.value < 128 ? 'literal' : undefined };
    const text = printCharacter(node, this.flags);
    const isSeveralBytes = isLiteral && node.value > 127;
    const needsGroup = isSeveralBytes && node.parent.type === 'Quantifier';
    return { text: needsGroup ? `(?:${text})` : text, rest, ways: 1, size: 1 };
  }

  /** `x*` or `x+` that never has to give characters back. It ends between characters, so it can take bytes. */
  private run(node: AST.Quantifier, rest: Rest): Piece {
    const { element, min } = node;
    demand(isSingle(element) && node.greedy && !(element.type === 'Character' && element.value > 127));
    const set = this.characters(element);
    demand(set.others === 'none' || (set.others === 'all' && min <= 1));
    this.takesAnyByte ||= set.others === 'all';
    const isWholeWord = rest.opening === 'boundary' && min > 0 && !mayOverlap(set, complement(WORD));
    demand(rest.cannotFail || isWholeWord || !mayOverlap(set, rest.next));
    const atom = printCharacter(element, this.flags);
    return {
      text: atom + printQuantifier(node) + (isEvidentlyPossessive(atom, rest) ? '' : '+'),
      rest: min > 0 ? { next: set, cannotFail: false } : { next: union(set, rest.next), cannotFail: rest.cannotFail },
      ways: 1,
      size: 1,
    };
  }

  private counted(node: AST.Quantifier, rest: Rest): Piece {
    const { element, min, max } = node;
    // The two treat a turn that takes nothing differently.
    demand(!canBeEmpty(element));
    const again = max > 1 ? this.element(element, DONE).rest.next : NOTHING;
    const after = max > 1 ? { next: union(again, rest.next), cannotFail: rest.cannotFail && min <= 1 } : rest;
    const body = this.element(element, after);
    return {
      text: body.text + printQuantifier(node),
      rest: { next: union(body.rest.next, min === 0 ? rest.next : NOTHING), cannotFail: min === 0 && rest.cannotFail },
      ways: (max - min + 1) * body.ways ** max,
      size: isSingle(element) && !body.text.startsWith('(') ? 1 : body.size * max,
    };
  }

  private assertion(node: AST.Assertion, rest: Rest): Piece {
    const piece: Piece = { text: node.raw, rest: { next: rest.next, cannotFail: false }, ways: 1, size: 1 };
    if (!('negate' in node)) {
      if (this.flags.includes('m')) {
        demand(this.asciiSubject);
        if (node.kind === 'start') return { ...piece, text: '(?<![^\\n\\r])' };
        return { ...piece, text: '(?![^\\n\\r])', rest: { next: LINE_BREAK, cannotFail: false } };
      }
      this.hasEnd ||= node.kind === 'end';
      return node.kind === 'end' ? { ...piece, rest: { next: NOTHING, cannotFail: false, opening: 'end' } } : piece;
    }
    this.holdsInsideCharacter ||= node.negate;
    if (node.kind === 'word') return node.negate ? piece : { ...piece, rest: { ...piece.rest, opening: 'boundary' } };
    if (node.kind === 'lookbehind') {
      const hasFixedWidth = (part: AST.Element) => isSingle(part) || part.type === 'Assertion';
      demand(node.alternatives.every(({ elements }) => elements.length < 50 && elements.every(hasFixedWidth)));
    }
    const body = this.choice(node.alternatives, DONE);
    const opening = `(?${node.kind === 'lookbehind' ? '<' : ''}${node.negate ? '!' : '='}`;
    return { ...piece, text: `${opening}${body.text})`, ways: body.ways, size: body.size };
  }
}

/** Rules out what has no counterpart in bytes, and lists the groups. */
function survey(tree: AST.Pattern, flags: string): AST.CapturingGroup[] {
  const groups: AST.CapturingGroup[] = [];
  visitRegExpAST(tree, {
    onCharacterSetEnter: (node) => demand(node.kind !== 'property'),
    onCharacterEnter({ value, parent }) {
      const isSurrogate = value >= 0xd800 && value <= 0xdfff;
      demand(value < 128 || !(isSurrogate || flags.includes('i') || parent.type.startsWith('CharacterClass')));
    },
    onCapturingGroupEnter(node) {
      // JavaScript forgets a group's text at each turn of a loop; PCRE keeps it.
      const around = ancestors(node);
      const loop = around.findLastIndex((outer) => outer.type === 'Quantifier' && outer.max > 1);
      demand(loop < 0 || !around.slice(0, loop).some(mayBeSkipped));
      groups.push(node);
    },
  });
  return groups;
}

function translate(tree: AST.Pattern, flags: string, asciiSubject: boolean): Pcre {
  // With `i` and `u`, "k" and "s" match the Kelvin sign and the long s.
  demand(asciiSubject || !(flags.includes('i') && flags.includes('u')));
  const groups = survey(tree, flags);
  const writer = new Writer(flags, asciiSubject);
  const { text, ways, size } = writer.choice(tree.alternatives, DONE);
  demand(size <= MAX_SIZE && ways * size <= MAX_STEPS);
  const canMatchEmpty = canBeEmpty(tree);
  demand(!(canMatchEmpty && flags.includes('g')));
  const isAnchored = tree.alternatives.every(({ elements }) => elements[0]?.raw === '^');
  const mayStartInsideCharacter = writer.holdsInsideCharacter && (canMatchEmpty || writer.takesAnyByte);
  demand(asciiSubject || isAnchored || !mayStartInsideCharacter);
  return {
    pattern: `/${text}/${flags.replace(/[^is]/g, '')}${writer.hasEnd ? 'D' : ''}`,
    groups: groups.length,
    names: new Map(groups.flatMap(({ name }, index) => (name === null ? [] : [[name, index + 1] as const]))),
    hasOptionalGroups: groups.some((group) => ancestors(group).some(mayBeSkipped)),
    canMatchEmpty,
  };
}

/**
 * `/^\d+$/` → `'/^\d+$/D'`: a pattern with which PHP's `preg_` functions find what JavaScript finds, on any subject of
 * any length, or undefined where that is not certain. Offsets are in bytes, and `g` is left to the caller.
 */
export function toPcre(source: string, flags: string, { asciiSubject = false } = {}): Pcre | undefined {
  if (/[^gimsu]/.test(flags)) return undefined;
  try {
    const parser = new RegExpParser({ ecmaVersion: 2024 });
    const tree = parser.parsePattern(source, 0, source.length, { unicode: flags.includes('u') });
    return translate(tree, flags, asciiSubject);
  } catch (error) {
    if (error instanceof Uncertain || error instanceof RegExpSyntaxError) return undefined;
    throw error;
  }
}
