import type { NodePath } from '@babel/traverse';
import type { Function as FunctionNode } from '@babel/types';
import { definePlugin, type Php, type PluginApi } from 'tusk-php';

type PhpFunction = Php.Closure | Php.ArrowFunc | Php.Method;

const isFunction = (node: Php.Node): node is PhpFunction => /^(function|method|closure|arrowfunc)$/.test(node.kind);

/** The nodes below `roots` that `isWanted` accepts, apart from those in other functions. */
function find<T extends Php.Node>({ php }: PluginApi, roots: Php.Node[], isWanted: (node: Php.Node) => node is T): T[] {
  const found: T[] = [];
  for (const root of roots) {
    php.walk(root, (node) => {
      if (isWanted(node)) found.push(node);
      return !isFunction(node);
    });
  }
  return found;
}

/** `body` → `$span = new Span('name'); try { body } finally { $span->pause(); }` */
function observe(api: PluginApi, target: PhpFunction, name: string, span: Php.Variable, className: string): void {
  const { php } = api;
  const body = target.kind === 'arrowfunc' ? [php.returnValue(target.body)] : (target.body?.children ?? []);

  // A generator is not running while it waits, so each stretch between two yields is a pair of its own.
  const yields = find(api, body, (node) => node.kind === 'yield' || node.kind === 'yieldfrom');
  for (const node of yields) {
    const paused = { ...node, value: php.methodCall(span, 'pause', node.value ?? php.nullValue()) } as Php.Expression;
    Object.assign(node, php.methodCall(span, 'resume', paused));
  }
  // An exception can be what wakes it.
  for (const clause of yields.length > 0 ? find(api, body, (node) => node.kind === 'catch') : []) {
    clause.body.children.unshift(php.statement(php.methodCall(span, 'resume')));
  }

  const statements = php.statements`
    ${span} = ${php.newObject(className, php.string(name))};
    try {
        ${body}
    } finally {
        ${span}->pause();
    }`;
  // An arrow function has no room for statements. The linker works out what the closure captures.
  Object.assign(target, target.kind === 'arrowfunc' && { kind: 'closure', uses: [] }, { body: php.block(statements) });
}

/** `Cart.add` for a method. A function with no name of its own has that of its variable. */
function nameOf({ node, parent, parentPath }: NodePath<FunctionNode>): string {
  const own = ('key' in node && node.key) || ('id' in node && node.id) || ('id' in parent && parent.id);
  const owner = parent.type === 'ClassBody' ? (parentPath.parent as { id?: { name: string } }).id : undefined;
  return `${owner ? `${owner.name}.` : ''}${own && own.type === 'Identifier' ? own.name : '(anonymous)'}`;
}

/** Reports each function's begin and end to a PHP class like the one in Span.php. */
export default definePlugin<{ span?: string }>((api, { span = '\\Observer\\Span' }) => ({
  name: 'observer',
  visitor: {
    Function(path, state) {
      const name = nameOf(path);
      const lowered = state.next<Php.Node | Php.Node[]>();
      let [target] = find(api, [lowered].flat(), isFunction);
      // The code of an async function is in a closure, which its last statement hands to the runtime.
      if (target?.body && path.node.async) {
        const last = target.kind === 'arrowfunc' ? target.body : target.body.children.at(-1)!;
        [target] = find(api, [last], isFunction);
      }
      if (target?.body) observe(api, target, name, state.temporary('span'), span);
      return lowered;
    },
  },
}));
