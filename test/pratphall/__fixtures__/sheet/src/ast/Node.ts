///<reference path="../common.ts" />

module Sheet.Ast {
    export class Node {
        constructor(public offset: number) { }

        children(): Node[] { return []; }

        /** The cells that the formula reads. */
        references() {
            var found: string[] = [];
            this.collect(found);
            return Pct.toArray(array_values(array_unique(found)));
        }

        collect($found: string[]) {
            this.children().forEach((child: Node) => { child.collect($found); });
        }
    }
}
