// `Pct`, with this preset's names. Its values are PHP's already, so none is converted.
import { pctPlugin } from '../../shared/pct/pct.ts';
import { className, fullName } from '../names/full-names.ts';
import { globalVariable } from '../names/variables.ts';

export default pctPlugin({
  className,
  constantName: (variable, state) => fullName(variable, 'const', state),
  globalVariable,
  operand: (path, state) => state.lower(path),
  returnsFromOuter: true,
});
