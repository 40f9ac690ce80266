<?php

declare(strict_types=1);

final class TreeNode
{
    public function __construct(public readonly ?TreeNode $left, public readonly ?TreeNode $right)
    {
    }
}

function build(int $depth): TreeNode
{
    return $depth === 0 ? new TreeNode(null, null) : new TreeNode(build($depth - 1), build($depth - 1));
}

function size(TreeNode $node): int
{
    if ($node->left === null || $node->right === null) return 1;
    return 1 + size($node->left) + size($node->right);
}

const MAX_DEPTH = 13;

function main(): void
{
    $kept = build(MAX_DEPTH);
    for ($depth = 4; $depth <= MAX_DEPTH; $depth += 3) {
        $rounds = 1 << (MAX_DEPTH - $depth + 5);
        $nodes = 0;
        for ($i = 0; $i < $rounds; $i++) $nodes += size(build($depth));
        echo "$rounds trees of depth $depth: $nodes\n";
    }
    echo 'kept ', size($kept), "\n";
}

main();
