// Sets of characters, in as much detail as a pattern that works on bytes can tell apart.
import type { AST } from '@eslint-community/regexpp';

export interface Characters {
  /** One bit for each ASCII code. */
  ascii: bigint;
  /** How many of the other characters belong to the set. */
  others: 'none' | 'some' | 'all';
}

export type SingleCharacter = AST.Character | AST.CharacterSet | AST.CharacterClass;

const ASCII = (1n << 128n) - 1n;
export const NOTHING: Characters = { ascii: 0n, others: 'none' };
export const EVERYTHING: Characters = { ascii: ASCII, others: 'all' };

function range(min: number, max: number): Characters {
  const below = (code: number) => (1n << BigInt(Math.min(code, 128))) - 1n;
  return { ascii: below(max + 1) & ~below(min), others: max < 128 ? 'none' : 'some' };
}

export function union(...sets: Characters[]): Characters {
  const has = (others: Characters['others']) => sets.some((set) => set.others === others);
  return {
    ascii: sets.reduce((bits, set) => bits | set.ascii, 0n),
    others: (['all', 'some'] as const).find(has) ?? 'none',
  };
}

export function complement({ ascii, others }: Characters): Characters {
  return { ascii: ASCII & ~ascii, others: ({ none: 'all', some: 'some', all: 'none' } as const)[others] };
}

export function mayOverlap(a: Characters, b: Characters): boolean {
  return (a.ascii & b.ascii) !== 0n || (a.others !== 'none' && b.others !== 'none');
}

const DIGIT = range(0x30, 0x39);
export const WORD = union(DIGIT, range(0x41, 0x5a), range(0x5f, 0x5f), range(0x61, 0x7a));
export const LINE_BREAK = union(range(10, 10), range(13, 13), range(0x2028, 0x2029));
const SPACE = union(range(9, 13), range(32, 32), range(0xa0, 0xa0));

function withBothCases({ ascii, others }: Characters): Characters {
  const letters = (ascii | (ascii >> 32n)) & range(0x41, 0x5a).ascii;
  return { ascii: ascii | letters | (letters << 32n), others };
}

/** What a node matches. Unicode properties and the syntax of the `v` flag are not provided for. */
export function charactersOf(node: AST.Node, flags: string): Characters {
  const cased = (set: Characters) => (flags.includes('i') ? withBothCases(set) : set);
  switch (node.type) {
    case 'Character':
      return cased(range(node.value, node.value));
    case 'CharacterClassRange':
      return cased(range(node.min.value, node.max.value));
    case 'CharacterClass': {
      const has = (raw: string) => node.elements.some((element) => element.raw === raw);
      const members = node.elements.map((element) => charactersOf(element, flags));
      const set = has('\\s') && has('\\S') ? EVERYTHING : union(...members);
      return node.negate ? complement(set) : set;
    }
    case 'CharacterSet': {
      if (node.kind === 'any') return flags.includes('s') ? EVERYTHING : complement(LINE_BREAK);
      const set = { digit: DIGIT, word: WORD }[node.kind as 'word'] ?? SPACE;
      return node.negate ? complement(set) : set;
    }
    default:
      throw new Error(`${node.raw} is not a single character`);
  }
}
