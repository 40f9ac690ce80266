// A node or an operation that no plugin lowers is an error at the node that is being lowered.
import type { Node } from '@babel/types';

export class Unclaimed extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

const hintFor = (excluded: string) =>
  `That is the job of "${excluded}". Take it out of \`exclude\`, or list a plugin of your own with that name.`;

/** `excluded` is the plugin that would have claimed it. */
export function unclaimedNode({ type }: Node, excluded?: string): Unclaimed {
  const words = type
    .replace(/^TS/, '')
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=JSX)/g, ' ')
    .toLowerCase();
  const hint = type === 'Program' ? 'Naming a preset replaces the default one, so list that first.' : undefined;
  return new Unclaimed(`No plugin turns this ${words} into PHP.`, excluded ? hintFor(excluded) : hint);
}

export function unclaimedOperation(name: string, excluded?: string): Unclaimed {
  return new Unclaimed(`No plugin offers the operation "${name}", which this needs.`, excluded && hintFor(excluded));
}
