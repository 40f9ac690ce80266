// Analyses a small program, and finds its nodes by their text.
import { compileOne } from '../../src/api.ts';
import { walk } from '../../src/parse/walk.ts';

/** Gives the analysis and the plan of a module. `node('a.b', 1)` is the second node that is written `a.b`. */
export function analyse(source, options = {}) {
  const text = `${source}\nexport {};`;
  const { analysis, plan, project } = compileOne({ path: 'input.ts', text }, { runtime: 'external', ...options });
  const nodes = [];
  walk(project.inputs[0].ast.program, (each) => void nodes.push(each));
  const textOf = ({ start, end }) => text.slice(start, end);
  const node = (written, position = 0) => {
    const found = nodes
      .filter((each) => textOf(each) === written && !/Statement$|^Program$/.test(each.type))
      .toSorted((a, b) => a.start - b.start)
      .at(position);
    if (!found) throw new Error(`no node ${position} is written ${written}`);
    return found;
  };
  const variable = (name) => analysis.bindings.variables.find((each) => each.name === name);
  return { analysis, plan, node, variable, textOf, valueOf: (...where) => plan.values.of(node(...where)) };
}
