import { analyse } from './harness.ts';

const { analysis, node, textOf } = analyse(`
  interface Priced { total: number }
  class Cart { #secret = 1; constructor(public total: number) {} peek() { return this.#secret; } }
  const [cart, priced, literal] = [new Cart(1), { total: 2 } as Priced, { total: 3 }];
  console.log(cart.total, priced.total, literal.total, (cart as any).total, 'text'.length);
`);

test.each([
  ['cart.total', 'public total: number', 'ClassDeclaration'],
  ['this.#secret', '#secret = 1;', 'ClassDeclaration'],
  ['priced.total', 'total: number', 'TSInterfaceDeclaration'],
  ['literal.total', 'total: 3', 'ObjectExpression'],
])('%s leads to its declaration', (access, written, containerType) => {
  const { node: member, container } = analysis.members.declarationOf(node(access));
  expect([textOf(member), container.type]).toEqual([written, containerType]);
});

test.each(['(cart as any).total', "'text'.length"])('%s has no declaration in the program', (access) => {
  expect(analysis.members.declarationOf(node(access))).toBeUndefined();
});

test('a name leads to every member that has it', () => {
  const written = (key) => analysis.members.named(key).map((member) => textOf(member.node));
  expect(written('total')).toEqual(['total: number', 'public total: number', 'total: 2', 'total: 3']);
  expect(written('absent')).toEqual([]);
});
