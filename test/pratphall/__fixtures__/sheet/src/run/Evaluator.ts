///<reference path="../common.ts" />

module Sheet.Run {
    export class RunException extends RuntimeException {
        constructor(public node?: Ast.Node, message?: string) {
            super(message);
        }
    }

    /** The cells that are being worked out, innermost first. */
    export class Trail {
        constructor(public name: string, public parent?: Trail) { }

        includes(name: string) {
            var current = this;
            while (current != null) {
                if (current.name === name) return true;
                current = current.parent;
            }
            return false;
        }
    }

    export class Evaluator {
        constructor(public sheet: Sheet) { }

        valueOf(name?: string, trail?: Trail): any {
            var node = this.sheet.formulaAt(name);
            if (node == null) {
                return this.sheet.onMissing != null ? this.sheet.onMissing(name) : Sheet.defaults['empty'];
            }
            if (trail != null && trail.includes(name)) throw new RunException(node, name + ' depends on itself');
            return this.evaluate(node, new Trail(name, trail));
        }

        evaluate(node: Ast.Node, trail: Trail): any {
            if (node instanceof Ast.Literal) return (<Ast.Literal>node).value;
            else if (node instanceof Ast.Range) {
                return (<Ast.Range>node).names().map((name: string) => { return this.valueOf(name, trail); });
            } else if (node instanceof Ast.Reference) return this.valueOf((<Ast.Reference>node).name, trail);
            else if (node instanceof Ast.Binary) return this.combine(<Ast.Binary>node, trail);
            else if (node instanceof Ast.Call) return this.call(<Ast.Call>node, trail);
            throw new RunException();
        }

        private call(node: Ast.Call, trail: Trail) {
            if (typeof this.sheet.functions[node.name] === 'undefined') {
                throw new RunException(node, 'No function ' + node.name);
            }
            var values = [];
            for (var i = 0; i < node.args.length; i++) values.push(this.evaluate(node.args[i], trail));
            return call_user_func_array(this.sheet.functions[node.name], values);
        }

        private combine(node: Ast.Binary, trail: Trail) {
            var left = this.evaluate(node.left, trail), right = this.evaluate(node.right, trail);
            switch (node.operator) {
                case '&': return <string>left + <string>right;
                case '<': return left < right;
                case '>': return left > right;
                case '=': return left == right;
                case '+':
                    <number>left += <number>right;
                    return left;
                case '-': return left - right;
                case '*': return left * right;
            }
            var quotient: number;
            Pct.try({
                try: () => { quotient = round(left / right, Sheet.defaults['precision']); },
                catch: (error: DivisionByZeroError) => { throw new RunException(node, error.message); }
            });
            return quotient;
        }
    }
}
