///<reference path="common.ts" />

module Sheet.Parse {
    export class ParserTest extends TestBase {
        parser = new Parser();

        testPrecedence() {
            this.assertSame('((1 + (2 * A1)) & "x")', this.parser.parse('1 + 2*A1 & "x"').toString());
        }

        testCalls() {
            this.assertSame('SUM(A1:B2, NOW())', strval(this.parser.parse('SUM(A1:B2,\n NOW())')));
        }

        testReferences() {
            this.assertSame(['A1', 'A2', 'C3'], this.parser.parse('SUM(A1:A2) + A1 * C3').references());
        }

        testPositionOfAnError() {
            var error = <ParseException>this.errorOf(() => { this.parser.parse('1 +\n (2'); });
            this.assertSame('(2,4) Missing ")"', error.getMessage());
            this.assertSame([2, 4], [error.line, error.column]);
        }
    }
}
