// The PHP functions that are being written. A callback whose body is written in place is not among them.
import { NameTable, type Local, type Node, type State } from 'tusk-php/plugin';

export class Frame {
  /** The variables of its `global` statement. */
  readonly globals = new Set<string>();
  /** The variable behind `arguments`, if that is used. */
  arguments?: Local;
  private readonly names = new NameTable();
  private readonly labels = new Map<Node, string>();

  /** `loaded` is the code after a class, in a file that the autoloader runs inside a function. */
  constructor(
    readonly kind: 'file' | 'loaded' | 'function' | 'method' | 'closure',
    readonly node: Node,
    readonly parent?: Frame,
  ) {}

  /** It can capture the variables of the file's own code. */
  get seesFile(): boolean {
    return this.kind === 'file' || (this.kind === 'closure' && this.parent!.seesFile);
  }

  get isInMethod(): boolean {
    return this.kind === 'method' || (this.kind === 'closure' && this.parent!.isInMethod);
  }

  /** PHP's labels belong to the whole function, so two of one name must differ. */
  labelFor(target: Node, name: string): string {
    if (!this.labels.has(target)) this.labels.set(target, this.names.unique('label', name, true));
    return this.labels.get(target)!;
  }
}

const frames = new WeakMap<State, Frame>();

export function currentFrame(state: State): Frame {
  if (!frames.has(state)) frames.set(state, new Frame('file', state.source.ast.program));
  return frames.get(state)!;
}

export function inFrame<T>(kind: Frame['kind'], node: Node, state: State, action: (frame: Frame) => T): T {
  const outer = currentFrame(state);
  const frame = new Frame(kind, node, outer);
  frames.set(state, frame);
  try {
    return action(frame);
  } finally {
    frames.set(state, outer);
  }
}
