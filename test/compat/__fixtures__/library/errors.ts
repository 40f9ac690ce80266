export class StockError extends Error {
  constructor(message: string, readonly sku: string) {
    super(message);
    this.name = 'StockError';
  }
}

export class OutOfStock extends StockError {
  constructor(sku: string, readonly missing: number) {
    super(`${missing} too few of ${sku}`, sku);
  }
}

export function attempt(action: () => void): string {
  try {
    action();
    return 'done';
  } catch (error) {
    return `failed: ${(error as Error).message}`;
  }
}
