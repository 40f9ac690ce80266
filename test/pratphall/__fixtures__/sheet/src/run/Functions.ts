///<reference path="../common.ts" />

module Sheet.Run {
    export class Aggregate {
        flatten(values: Array) {
            var flat = [];
            values.forEach((value: any) => {
                if (is_array(value) || value instanceof Traversable) {
                    (<any[]>value).forEach((item: any) => { flat.push(item); });
                } else flat.push(value);
            });
            return flat;
        }
    }

    export class Sum extends Aggregate {
        __invoke() {
            return this.flatten(<any>arguments).reduce((sum: number, value: number) => sum + value, 0);
        }
    }

    export class Join extends Aggregate {
        __invoke(separator: string, ...values: any[]) {
            return this.flatten(values).filter((value: any) => value !== 0).join(separator);
        }
    }
}
