///<reference path="../common.ts" />

module Sheet.Ast {
    export class Literal extends Node {
        value: any;

        toString() { return is_string(this.value) ? '"' + this.value + '"' : strval(this.value); }
    }

    export class Range extends Reference {
        last: string;

        names() {
            var names: string[] = [];
            for (var column = this.name.charCodeAt(0); column <= this.last.charCodeAt(0); column++) {
                for (var row = intval(this.name.substr(1)); row <= intval(this.last.substr(1)); row++) {
                    names.push(chr(column) + row);
                }
            }
            return names;
        }

        collect($found: string[]) { $found = $found.concat(this.names()); }

        toString() { return super.toString() + ':' + this.last; }
    }

    export class Reference extends Node {
        name: string;

        collect($found: string[]) { $found.push(this.name); }

        toString() { return this.name; }
    }

    export class Binary extends Node {
        static levels = [['<', '>', '='], ['&'], ['+', '-'], ['*', '/']];

        constructor(public left: Node, public operator: string, public right: Node) {
            super(left.offset);
        }

        children() { return [this.left, this.right]; }

        toString() { return '(' + this.left + ' ' + this.operator + ' ' + this.right + ')'; }
    }

    export class Call extends Node {
        name: string;
        args: Node[];

        children() { return this.args == null ? [] : this.args; }

        toString() { return this.name + '(' + this.children().join(', ') + ')'; }
    }
}
