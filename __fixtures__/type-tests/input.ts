class Point {
  constructor(readonly x: number, readonly y: number) {}
}

function show(value: string | number | Point | (() => string)): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'number') return value.toFixed(1);
  return value instanceof Point ? `(${value.x}, ${value.y})` : value();
}

function area(shape: { side: number } | { width: number; height: number }): number {
  return 'side' in shape ? shape.side * shape.side : shape.width * shape.height;
}

console.log(show('1'), show(1), show(new Point(1, 2)), show(() => 'later'));
console.log(area({ side: 3 }), area({ width: 2, height: 5 }));
