///<reference path="common.ts" />

module Sheet {
    export class SheetTest extends TestBase {
        setUp() {
            super.setUp();
            this.sheet['A1'] = 4;
            this.sheet['A2'] = 'A1 * 2.5';
        }

        valueOfFormula(formula: string) {
            this.sheet['Z9'] = formula;
            return this.sheet['Z9'];
        }

        testArithmetic() {
            this.assertSame(3.33, this.valueOfFormula('A2 / 3'));
            this.assertSame(14.0, this.valueOfFormula('SUM(A1:B3)'));
        }

        testFunctions() {
            this.assertSame('BIG 4-10', this.valueOfFormula('IF(A2 > A1, UPPER("big "), "small") & JOIN("-", A1:A5)'));
            this.assertSame(0, this.valueOfFormula('SUM()'));
        }

        testErrors() {
            var cases = Pct.newAssocArray({ 'Z9 + 1': 'Z9 depends on itself', 'NO()': 'No function NO', '1/0': 'Division by zero' });
            cases.forEach((message: string, formula: string) => {
                this.assertSame(message, this.errorOf(() => { this.valueOfFormula(formula); }).message);
            });
            this.assertSame('', this.errorOf(() => { this.sheet.evaluator.evaluate(new Ast.Node(0), null); }).message);
        }

        testMissingCells() {
            var $asked: string[] = [];
            this.sheet.onMissing = (name: string) => { return $asked.push(name); };
            this.assertSame(3, this.valueOfFormula('C1 + C2'));
            this.assertSame(['C1', 'C2'], $asked);
        }

        testFormats() {
            this.sheet.formats.push(new Format.Padded(5, '.'), new Format.Escaped());
            this.sheet['B1'] = '"a<b"';
            this.assertSame('..a&lt;b', this.sheet.show('B1'));
        }

        testCollection() {
            var sheet = Sheet.fromCells([{ name: 'A1', formula: '1' }, { name: 'A2', formula: '?', note: 'draft' }]);
            this.assertSame(1, count(sheet));
            delete this.sheet['A1'];
            this.assertTrue(!isset(this.sheet['A1']));
            this.assertSame(Pct.newAssocArray({ A2: 0.0 }), iterator_to_array(this.sheet));
        }

        testSerializing() {
            var copy = <Sheet>unserialize(serialize(this.sheet));
            this.assertSame(10.0, copy['A2']);
        }
    }
}
