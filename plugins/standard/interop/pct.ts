// `Pct`, with the names of the plan. A list is a PHP array before PHP's own operators get it.
import { operandOf, php } from 'tusk-php/plugin';
import { pctPlugin } from '../../shared/pct/pct.ts';

export default pctPlugin({
  className(type, state) {
    if (typeof type === 'string') return state.plan.statics.globalClass(type);
    if (state.facts.typeNames.isExternal(type)) return state.plan.host.nameOf(type);
    const storage = state.plan.names.storageOf(type);
    return storage.kind === 'class' ? storage.name : undefined;
  },
  constantName: (variable, state) => state.plan.host.nameOf(variable),
  globalVariable: (name) => php.offset(php.variable('GLOBALS'), php.string(name)),
  operand: (path, state) => state.operations.toHost(operandOf(path, state)),
  returnsFromOuter: false,
});
