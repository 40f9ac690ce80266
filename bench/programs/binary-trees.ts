// Allocation: many short-lived trees beside one that stays.

class TreeNode {
  constructor(
    readonly left: TreeNode | null,
    readonly right: TreeNode | null,
  ) {}
}

function build(depth: number): TreeNode {
  return depth === 0 ? new TreeNode(null, null) : new TreeNode(build(depth - 1), build(depth - 1));
}

function size(node: TreeNode): number {
  if (node.left === null || node.right === null) return 1;
  return 1 + size(node.left) + size(node.right);
}

const MAX_DEPTH = 13;

function main(): void {
  const kept = build(MAX_DEPTH);
  for (let depth = 4; depth <= MAX_DEPTH; depth += 3) {
    const rounds = 1 << (MAX_DEPTH - depth + 5);
    let nodes = 0;
    for (let i = 0; i < rounds; i++) nodes += size(build(depth));
    console.log(`${rounds} trees of depth ${depth}: ${nodes}`);
  }
  console.log(`kept ${size(kept)}`);
}

main();
