///<reference path="common.ts" />

module Sheet {
    export interface CellInfo extends Pct.CompileTimeOnly {
        name: string;
        formula: string;
        note?: string;
    }

    /** A grid of formulas, addressed as `sheet['A1']`. */
    export class Sheet implements ArrayAccess, Countable, IteratorAggregate, Serializable {
        static MAX_COLUMN = 'Z';
        static defaults = Pct.newAssocArray({ precision: 2, empty: 0 });

        functions: Pct.PhpAssocArray;
        formats: Format[] = new Format[];
        onMissing: (name: string) => any;

        private cells = Pct.newAssocArray();

        constructor(public parser = new Parse.Parser(), public evaluator = new Run.Evaluator(this)) {
            this.functions = Pct.newAssocArray({
                'SUM': new Run.Sum(),
                'JOIN': new Run.Join(),
                'IF': (test: any, yes: any, no: any) => test ? yes : no,
                'UPPER': 'strtoupper'
            });
        }

        static fromCells(infos: CellInfo[]) {
            var sheet = new Sheet();
            infos.forEach((info: CellInfo) => {
                if (typeof info.note !== 'undefined' && info.note == 'draft') return;
                sheet[info.name] = info.formula;
            });
            return sheet;
        }

        formulaAt(name: string): Ast.Node {
            if (!(name in this.cells)) return null;
            return this.cells[name];
        }

        show(name: string) {
            var text = strval(this[name]);
            this.formats.forEach((format: Format) => { text = format.apply(text); });
            return text;
        }

        offsetExists(name: any) { return isset(this.cells[name]); }
        offsetGet(name: any) { return this.evaluator.valueOf(name); }
        offsetUnset(name: any) { delete this.cells[name]; }

        offsetSet(name: any, formula: any) {
            //plain values are formulas too
            this.cells[name] = this.parser.parse(strval(formula));
        }

        count() { return this.cells.length; }

        getIterator() {
            var values = Pct.newAssocArray();
            this.cells.forEach((node: Ast.Node, name: string) => { values[name] = this[name]; });
            return new ArrayIterator(values);
        }

        serialize() { return serialize(this.cells.map((node: Ast.Node) => node.toString())); }

        unserialize(data: string) {
            var fresh = new Sheet();
            this.parser = fresh.parser;
            this.functions = fresh.functions;
            this.evaluator = new Run.Evaluator(this);
            (<Pct.PhpAssocArray>unserialize(data)).forEach((formula: string, name: string) => {
                this[name] = formula;
            });
        }
    }
}
