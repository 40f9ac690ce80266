// A library with module state and a base class in another file, and a program beside it.
export const SHOP = {
  'src/money.ts': `export const DIGITS = 2;
export function format(amount: number): string { return amount.toFixed(DIGITS) + symbols.get('EUR'); }
export enum Currency { Euro }
const symbols = new Map([['EUR', '€']]);
export class Priced { label(amount: number) { return format(amount); } }
`,
  'src/sales/cart.ts': `import { Priced } from '../money';
export class Cart extends Priced {}
export class GiftCart extends Cart {}
export class Refused extends RangeError {}
export const empty = new GiftCart();
`,
  'src/main.ts': `import { Cart } from './sales/cart';
console.log('main', new Cart().label(1));
`,
};

/** The shop, and a class whose base is not in the build. */
export const FOREIGN = {
  ...SHOP,
  'src/plugin.ts': 'declare class Elsewhere {}\nexport class Plugin extends Elsewhere {}\n',
};
