// `Pct` spells the PHP that TypeScript has no syntax for. The compiler replaces every use; nothing of it exists at
// run time.

/** TypeScript 0.8's name for `boolean`. */
type bool = boolean;

// TypeScript 0.8 had no generics, so its programs write a bare `Array`.
interface Array<T = any> {}

declare namespace Pct {
    /** A type that names this among its own bases exists for the checker only: no PHP declaration, no type hint. */
    interface CompileTimeOnly {}

    /** An interface that extends this is declared by PHP code elsewhere: used in type hints, but not written out. */
    interface Ambient {}

    /** An ambient type with this base has underscores for namespaces: `A.B.C` is the PHP class `A_B_C`. */
    interface OldStyleNamespace {}

    /** On a type with this base, `x[key]` is PHP's `$x[$key]` and not a property access. */
    interface Indexable {
        [key: string]: any;
        [key: number]: any;
    }

    /** A PHP array with keys of any kind. It passes for a list, and a list passes for it. */
    interface PhpAssocArray extends Array<any>, Indexable {
        [key: number]: any;
        forEach(callback: (value: any, key: any, array: any) => void, thisArg?: any): void;
    }

    /** What PHP takes for an `array`: a list, or a plain object, which the compiler turns into an array with keys. */
    type PhpArray<T = any> = readonly T[] | { readonly [key: string]: T };

    /** A PHP resource, such as an open file. */
    interface PhpResource {}

    /** What PHP can call: a function, the name of one, or `[object, 'method']`. */
    type PhpCallable = ((...args: any[]) => any) | Function | string | readonly any[];

    /** The name of one of PHP's interfaces as a value, for `instanceof` and `Pct.typeName`. */
    interface PhpInterface<T> extends Function {
        readonly prototype: T;
    }

    /** The blocks of `Pct.try`, with one catch clause. The type of its parameter is the class that it catches. */
    interface TryCatch {
        try: () => any;
        catch?: (error: any) => any;
        finally?: () => any;
    }

    /** The blocks of `Pct.try`, with catch clauses that PHP tries in order. */
    interface TryCatches {
        try: () => any;
        catch?: ((error: any) => any)[];
        finally?: () => any;
    }
}

// An object and not a namespace, because no function can be declared with the name `try` or `const`.
declare const Pct: {
    /** `['key' => 1]`, from an object literal. */
    newAssocArray(literal?: object): Pct.PhpAssocArray;
    /** The same array, typed as a list. */
    toArray(array: Pct.PhpAssocArray): any[];
    /** The same array, typed as an associative one. */
    toAssocArray(array: readonly any[]): Pct.PhpAssocArray;
    /** `$a + $b`: all of the first array, then the entries of the others whose keys are new. */
    unionArray<Arrays extends (readonly any[])[]>(
        ...arrays: Arrays
    ): true extends { [I in keyof Arrays]: string extends keyof Arrays[I] ? true : false }[number]
        ? Pct.PhpAssocArray
        : any[];

    /** `(int) $value` */
    castInt(value: any): number;
    /** `(float) $value` */
    castFloat(value: any): number;
    /** `(bool) $value` */
    castBool(value: any): boolean;
    /** `(string) $value` */
    castString(value: any): string;
    /** `(binary) $value`, which is another name for the cast to a string. */
    castBinary(value: any): string;
    /** `(array) $value`, typed as a list. */
    castArray(value: any): any[];
    /** `(array) $value`, typed as an associative array. */
    castAssocArray(value: any): Pct.PhpAssocArray;
    /** `(object) $value` */
    castObject(value: any): any;
    /** Always `null`, as PHP's former `(unset)` cast was. */
    castUnset(value: any): any;

    /** `$value === false`, for the PHP functions that return `false` on failure. */
    isFalse(value: any): boolean;
    /** `$value !== false` */
    isNotFalse(value: any): boolean;
    /** `$value instanceof $type`, where the type is an object or the name of a class. */
    isInstance(value: any, type: any): boolean;

    /** `&$variable` */
    byRef(variable: any): any;
    /** `clone $object` */
    clone<T>(object: T): T;
    /** `@expression` */
    swallowErrors<T>(expression: T): T;

    /** Writes a name with `$` although it is in capitals. Takes a name, a dotted name or a string literal. */
    asVar(name: any): any;
    /** Writes a name without `$` although it is not in capitals. Takes a name, a dotted name or a string literal. */
    const(name: any): any;
    /** The full PHP name of a class or an interface, as a string. */
    typeName(type: any): string;

    /** `break`, inside a `forEach` callback that becomes a `foreach`. */
    break(): void;
    /** `continue`, inside a `forEach` callback that becomes a `foreach`. */
    continue(): void;
    /** `declare(directive = value)`. The directive is a string literal; the body of `block` becomes its block. */
    declare(directive: string, value: any, block?: () => any): boolean;
    /** A `try` statement with typed catch clauses. Each block is a function written in place. */
    try(blocks: Pct.TryCatch | Pct.TryCatches): void;
};
