module PHPUnit.Framework {
    export class TestCase implements Pct.OldStyleNamespace {
        assertSame(expected: any, actual: any, message?: string);
        assertTrue(condition: bool, message?: string);
        fail(message?: string);
        setUp();
    }
}
