abstract class Shape {
  static count = 0;
  static readonly UNIT = 'cm';

  constructor(protected readonly name: string) {
    Shape.count++;
  }

  abstract get area(): number;

  describe(): string {
    return `${this.name}: ${this.area} ${Shape.UNIT}²`;
  }
}

class Square extends Shape {
  #side: number;

  constructor(side: number) {
    super('square');
    this.#side = side;
  }

  get area(): number {
    return this.#side ** 2;
  }

  // PHP's foreach works on the object too.
  *[Symbol.iterator]() {
    for (let i = 0; i < 4; i++) yield this.#side;
  }
}

const square = new Square(1.5);
console.log(square.describe());
console.log([...square], Shape.count);
