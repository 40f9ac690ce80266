interface Line {
    sku: string;
    price: number;
    quantity: number;
}

export class Cart {
    private lines: Line[] = [];

    constructor(readonly currency: string, private discount = 0) {}

    /** Adds a line. */
    add(line: Line): this {
        if (line.quantity <= 0) throw new RangeError(`Bad quantity for ${line.sku}`);
        this.lines.push(line);
        return this;
    }

    total(): number {
        let sum = 0;
        this.lines.forEach((line) => { sum += line.price * line.quantity; });
        return sum * (1 - this.discount / 100);
    }

    skus(): string[] { return this.lines.map((line) => line.sku); }
}

const cart = new Cart('EUR', 10).add({ sku: 'tea', price: 2.5, quantity: 4 });
console.log(cart.total(), cart.skus());
