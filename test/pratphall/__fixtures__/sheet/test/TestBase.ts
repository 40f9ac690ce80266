///<reference path="common.ts" />

module Sheet {
    export class TestBase extends PHPUnit.Framework.TestCase {
        sheet: Sheet;

        setUp() { this.sheet = new Sheet(); }

        errorOf(action: () => void): Exception {
            try {
                action();
            } catch (error) {
                return error;
            }
            this.fail('Nothing was thrown');
        }
    }
}
