// The cases of a `switch`, whichever way they are tested.
import { child, children, php, type Expression, type Node, type Path, type State, type t } from 'tusk-php/plugin';

export function casesOf(path: Path<t.SwitchStatement>, lowerTest: (test: Path) => Expression, state: State) {
  return children<t.SwitchCase>(path, 'cases').map((each) => {
    const test = each.node.test ? lowerTest(child(each, 'test')) : null;
    const made = php.switchCase(test, state.operations.block(each, 'consequent'));
    return state.comments.attach(each.node, [made])[0] as typeof made;
  });
}

export const testsOf = ({ cases }: t.SwitchStatement): Node[] => cases.flatMap(({ test }) => test ?? []);

/** Whether evaluating a case can assign to what is being compared. */
export const mayChangeSubject = (node: t.SwitchStatement, { facts }: State): boolean =>
  testsOf(node).some((test) => facts.effects.mayAssign(test, node.discriminant));
