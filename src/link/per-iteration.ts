// With `let`, each round of a loop has a variable of its own. PHP has one for all rounds, so a closure that captured it
// by reference would see the later ones. An `unset($x)` before each round's assignment leaves that closure its own.
import * as php from '../php/builders.ts';
import { localVariable } from '../php/locals.ts';
import type * as ast from '../php/nodes.ts';
import { runtimeCall } from '../php/runtime-names.ts';
import { walk } from '../php/traverse.ts';
import type { Life } from './live-ranges.ts';
import type { Frame, Loop, Use } from './survey.ts';

export function renewEachRound({ local, uses, owner, name }: Life): void {
  const [first] = uses;
  const variable = () => Object.assign(localVariable(local), { name });
  const loop = loopAround(first, owner);
  if (!loop || first.node.kind === 'identifier') return;

  const [statement, siblings] = first.frame === owner ? first.statement! : statementAround(owner, first.node);
  if (statement.kind === 'foreach' && statement === loop.node) {
    return renewInForeach(statement, statement.key === first.node ? 'key' : 'value', variable());
  }
  if (statement.kind === 'for' && statement === loop.node) {
    statement.increment.unshift(php.assignRef(variable(), runtimeCall('Value', 'fresh', variable())));
    if (!loop.outer || loop.outer.start < owner.start) return;
  }
  siblings.splice(siblings.indexOf(statement), 0, php.unset(variable()));
}

/** The innermost loop of `owner` itself that holds the use. */
function loopAround({ loop, frame }: Use, owner: Frame): Loop | undefined {
  while (loop && loop.start > owner.start && frame !== owner && loop.start > frameIn(frame, owner).start)
    loop = loop.outer;
  return loop && loop.start >= owner.start ? loop : undefined;
}

const standIns = new WeakSet<ast.Node>();

/** `foreach ($list as $x) {…}` → `foreach ($list as $x_) { unset($x); $x = $x_; … }` */
function renewInForeach(loop: ast.Foreach, part: 'key' | 'value', variable: ast.Variable): void {
  const body = loop.body?.kind === 'block' ? loop.body.children : [loop.body!];
  // One stand-in serves all the variables of a pattern.
  if (!standIns.has(loop[part]!)) {
    const item = php.variable(`${variable.name}_`);
    body.unshift(php.statement(php.assign(loop[part]!, item)));
    standIns.add((loop[part] = item));
  }
  loop.body = php.block([php.unset(variable), ...body]);
}

function frameIn(frame: Frame, owner: Frame): Frame {
  return frame.parent === owner ? frame : frameIn(frame.parent!, owner);
}

/** The innermost statement of `owner` itself that holds `target`. */
function statementAround(owner: Frame, target: ast.Node): [ast.Statement, ast.Statement[]] {
  const path: ast.Node[] = [];
  let found: ast.Node[] = [];
  walk(
    owner.node,
    (node) => void (path.push(node) && node === target && (found = [...path])),
    () => void path.pop(),
  );
  const closure = found.findIndex((node, index) => index > 0 && (node.kind === 'closure' || node.kind === 'arrowfunc'));
  const block = found.slice(0, closure).findLastIndex((node) => 'children' in node);
  return [found[block + 1] as ast.Statement, (found[block] as ast.Block).children];
}
