import { Item } from './stock/item';
import { Money } from './units';

console.log(new Item('demo', Money.Tax.gross(10)).label());
