///<reference path="../common.ts" />

module Sheet.Parse {
    export class Parser {
        static DIGITS = '0123456789';
        static letters = implode('', range('A', Sheet.MAX_COLUMN));

        parse(text: string) {
            var scanner = new Scanner(text);
            var node = this.parseLevel(scanner);
            scanner.accept();
            if (scanner.peek() !== null) scanner.fail('Unexpected "' + scanner.peek() + '"');
            return node;
        }

        private parseLevel(scanner: Scanner, level = 0): Ast.Node {
            if (level == Ast.Binary.levels.length) return this.parseValue(scanner);
            var node = this.parseLevel(scanner, level + 1);
            var operator: string;
            while ((operator = scanner.accept.apply(null, Ast.Binary.levels[level])) != null) {
                node = new Ast.Binary(node, operator, this.parseLevel(scanner, level + 1));
            }
            return node;
        }

        private parseValue(scanner: Scanner): Ast.Node {
            if (scanner.accept('(') != null) {
                var inner = this.parseLevel(scanner);
                if (scanner.accept(')') == null) scanner.fail('Missing ")"');
                return inner;
            }
            var parsers = [this.parseLiteral, this.parseReference, this.parseCall];
            for (var i = 0; i < parsers.length; i++) {
                scanner.mark();
                var node = <Ast.Node>parsers[i](scanner);
                if (node != null) {
                    scanner.keep();
                    return node;
                }
                scanner.back();
            }
            scanner.fail('Expected a value');
        }

        private parseLiteral(scanner: Scanner): Ast.Node {
            var literal = new Ast.Literal(scanner.offset);
            if (scanner.accept('"') != null) {
                var end = strpos(scanner.text, '"', scanner.offset);
                if (Pct.isFalse(end)) scanner.fail('Unclosed text');
                literal.value = scanner.text.substr(scanner.offset, end - scanner.offset);
                scanner.offset = end + 1;
                return literal;
            }
            var digits = scanner.takeWhile(Parser.DIGITS + '.');
            if (digits === '') return null;
            literal.value = digits.indexOf('.') >= 0 ? floatval(digits) : intval(digits);
            return literal;
        }

        private parseName(scanner: Scanner) {
            var name = scanner.takeWhile(Parser.letters);
            var row = scanner.takeWhile(Parser.DIGITS);
            return name.length == 1 && row !== '' ? name + row : null;
        }

        private parseReference(scanner: Scanner): Ast.Node {
            var offset = scanner.offset, name = this.parseName(scanner);
            if (name == null) return null;
            var node = new Ast.Reference(offset);
            if (scanner.accept(':') != null) {
                node = new Ast.Range(offset);
                (<Ast.Range>node).last = this.parseName(scanner);
            }
            node.name = name;
            return node;
        }

        private parseCall(scanner: Scanner): Ast.Node {
            var call = new Ast.Call(scanner.offset);
            call.name = scanner.takeWhile(Parser.letters);
            if (empty(call.name) || scanner.accept('(') == null) return null;
            if (scanner.accept(')') != null) return call;
            call.args = [];
            more:
            call.args.push(this.parseLevel(scanner));
            if (scanner.accept(',') != null) break more;
            if (scanner.accept(')') == null) scanner.fail('Missing ")"');
            return call;
        }
    }
}
