// The globals that Node and browsers add to the language, as far as the `standard` preset has them in PHP.

interface Console {
    log(...values: any[]): void;
    info(...values: any[]): void;
    debug(...values: any[]): void;
    /** Writes to the standard error stream. */
    error(...values: any[]): void;
    /** Writes to the standard error stream. */
    warn(...values: any[]): void;
    /** Indents all output until `groupEnd`. */
    group(...label: any[]): void;
    groupCollapsed(...label: any[]): void;
    groupEnd(): void;
    /** Reports a failed assertion, and carries on. */
    assert(condition?: any, ...values: any[]): void;
    /** Prints how often it has been called with this label. */
    count(label?: string): void;
    countReset(label?: string): void;
    dir(value?: any, options?: { depth?: number | null }): void;
    table(rows?: any, columns?: readonly string[]): void;
}
declare var console: Console;

declare function setTimeout<Args extends any[]>(callback: (...args: Args) => void, ms?: number, ...args: Args): number;
// For `setTimeout(resolve, 10)`, where `resolve` has a parameter that may be left out.
declare function setTimeout(callback: (nothing: void) => void, ms?: number): number;
declare function setInterval<Args extends any[]>(callback: (...args: Args) => void, ms?: number, ...args: Args): number;
declare function setInterval(callback: (nothing: void) => void, ms?: number): number;
declare function setImmediate<Args extends any[]>(callback: (...args: Args) => void, ...args: Args): number;
declare function setImmediate(callback: (nothing: void) => void): number;
declare function clearTimeout(timer: number | null | undefined): void;
declare function clearInterval(timer: number | null | undefined): void;
declare function clearImmediate(timer: number | null | undefined): void;
declare function queueMicrotask(callback: () => void): void;

/** A deep copy. Cycles and shared parts are kept; functions are refused. */
declare function structuredClone<T>(value: T): T;

/** Decodes Base64 to a string with one character for each byte. */
declare function atob(base64: string): string;
/** Encodes a string whose characters are all below U+0100 as Base64. */
declare function btoa(bytes: string): string;

interface TextEncoder {
    /** Always `utf-8`. */
    readonly encoding: string;
    encode(text?: string): Uint8Array<ArrayBuffer>;
}
declare var TextEncoder: {
    readonly prototype: TextEncoder;
    new (): TextEncoder;
};

interface TextDecoder {
    readonly encoding: string;
    readonly fatal: boolean;
    readonly ignoreBOM: boolean;
    decode(bytes?: ArrayBufferLike | ArrayBufferView, options?: { stream?: boolean }): string;
}
declare var TextDecoder: {
    readonly prototype: TextDecoder;
    new (encoding?: string, options?: { fatal?: boolean; ignoreBOM?: boolean }): TextDecoder;
};

interface DOMException extends Error {
    readonly code: number;
}
declare var DOMException: {
    readonly prototype: DOMException;
    new (message?: string, name?: string): DOMException;
};

interface Performance {
    /** Milliseconds, with a fraction, on a clock that never goes back. */
    now(): number;
}
declare var performance: Performance;
