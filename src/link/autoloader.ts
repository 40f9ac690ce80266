import path from 'node:path';
import * as php from '../php/builders.ts';
import { blankLineBefore, expand } from '../php/layout.ts';
import type * as ast from '../php/nodes.ts';
import type { Declared } from './declarations.ts';
import { RUNTIME_LOADER } from './runtime.ts';

export const AUTOLOADER = 'autoload.php';

const fromHere = (relative: ast.Expression) => php.bin('.', php.magicConstant('__DIR__'), relative);

export function requireOf(from: string, target: string): ast.Statement {
  const relative = path.posix.relative(path.posix.dirname(from), target);
  return php.statement(php.requireFile(fromHere(php.string(`/${relative}`)), true));
}

/** Loads the types that have a file of their own. */
export function autoloaderFor(files: { path: string; role: string; declarations: Declared[] }[], withRuntime: boolean): ast.Program {
  const entries = files.flatMap((file) => (file.role === 'type' ? file.declarations.map(({ name }) => php.entry(name, php.string(`/${file.path}`))) : []));
  const file = php.offset(php.variable('files'), php.variable('class'));
  const loader = php.closure({
    isStatic: true,
    params: [php.parameter('class', { type: 'string' })],
    returnType: 'void',
    body: [
      php.statement(php.assign(php.variable('files'), expand(php.array(entries)))),
      php.ifElse(php.isset(file), [php.statement(php.requireFile(fromHere(file), true))]),
    ],
  });
  const register = blankLineBefore(php.statement(php.call('spl_autoload_register', loader)));
  return php.program([...(withRuntime ? [requireOf(AUTOLOADER, RUNTIME_LOADER)] : []), register]);
}
