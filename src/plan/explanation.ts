// Why the plan chose a general form. `--explain` prints these.
import type { Node } from '@babel/types';
import type { Analysis } from '../analyze/analysis.ts';

export interface Reason {
  /** The code that causes it. */
  at: Node;
  /** Completes "because …". */
  text: string;
}

export interface Explanation {
  /** Where it is reported. */
  at: Node;
  /** `SHARED` for an array, and `GENERAL` for any other form. */
  code: 'SHARED' | 'GENERAL';
  message: string;
}

/** `input.ts:2` */
export const lineOf = (node: Node, fileName: string): string => `${fileName}:${node.loc!.start.line}`;

/** `"count" is a static property, because … (input.ts:2).` */
export function general(at: Node, form: string, reason: Reason, { analysis }: { analysis: Analysis }): Explanation {
  const line = lineOf(reason.at, analysis.bindings.routineOf(reason.at).file.name);
  return { at, code: 'GENERAL', message: `${form}, because ${reason.text} (${line}).` };
}
