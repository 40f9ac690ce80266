// The names that JavaScript has: its globals, the members of its prototypes, and its constants. They are written out,
// because the process that runs the compiler is no witness: `globalThis.strlen = 1` there must not change a build.

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

export const TYPED_ARRAYS = words(`
  Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array Float32Array Float64Array
  BigInt64Array BigUint64Array`);

export const ERRORS = words('Error EvalError RangeError ReferenceError SyntaxError TypeError URIError');

const OF_THE_LANGUAGE = words(`
  globalThis undefined NaN Infinity eval isFinite isNaN parseFloat parseInt
  decodeURI decodeURIComponent encodeURI encodeURIComponent escape unescape
  Object Function Array Boolean Number BigInt String Symbol Date RegExp Promise AggregateError
  Map Set WeakMap WeakSet WeakRef FinalizationRegistry ArrayBuffer SharedArrayBuffer DataView
  Atomics Intl JSON Math Proxy Reflect`);

/** What Node 20 adds. */
const OF_THE_HOST = words(`
  global process console performance crypto Buffer WebAssembly atob btoa structuredClone queueMicrotask
  setTimeout setInterval setImmediate clearTimeout clearInterval clearImmediate
  URL URLSearchParams TextEncoder TextDecoder DOMException AbortController AbortSignal Event CustomEvent EventTarget
  fetch FormData Headers Request Response Blob File Crypto CryptoKey SubtleCrypto
  BroadcastChannel MessageChannel MessageEvent MessagePort
  Performance PerformanceEntry PerformanceMark PerformanceMeasure PerformanceObserver PerformanceObserverEntryList
  PerformanceResourceTiming ByteLengthQueuingStrategy CountQueuingStrategy CompressionStream DecompressionStream
  ReadableByteStreamController ReadableStream ReadableStreamBYOBReader ReadableStreamBYOBRequest
  ReadableStreamDefaultController ReadableStreamDefaultReader TextDecoderStream TextEncoderStream TransformStream
  TransformStreamDefaultController WritableStream WritableStreamDefaultController WritableStreamDefaultWriter`);

export const GLOBALS: ReadonlySet<string> = new Set([...OF_THE_LANGUAGE, ...TYPED_ARRAYS, ...ERRORS, ...OF_THE_HOST]);

/** Whether a name such as `parseInt` or `Math.max` starts with one of JavaScript's globals, and so is not PHP's. */
export const isJavaScriptGlobal = (name: string): boolean => GLOBALS.has(name.split('.')[0]);

/** The own members of each prototype, besides `constructor`. `@@iterator` is `Symbol.iterator`. */
export const PROTOTYPES = {
  Object: words(`
    constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf
    __proto__ __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__`),
  Function: words('apply arguments bind call caller length name toString @@hasInstance'),
  Array: words(`
    at concat copyWithin entries every fill filter find findIndex findLast findLastIndex flat flatMap forEach includes
    indexOf join keys lastIndexOf length map pop push reduce reduceRight reverse shift slice some sort splice
    toLocaleString toReversed toSorted toSpliced toString unshift values with @@iterator @@unscopables`),
  String: words(`
    at charAt charCodeAt codePointAt concat endsWith includes indexOf isWellFormed lastIndexOf length localeCompare
    match matchAll normalize padEnd padStart repeat replace replaceAll search slice split startsWith substr substring
    toLocaleLowerCase toLocaleUpperCase toLowerCase toString toUpperCase toWellFormed trim trimEnd trimLeft trimRight
    trimStart valueOf @@iterator
    anchor big blink bold fixed fontcolor fontsize italics link small strike sub sup`),
  Number: words('toExponential toFixed toLocaleString toPrecision toString valueOf'),
  Boolean: words('toString valueOf'),
  BigInt: words('toLocaleString toString valueOf @@toStringTag'),
  Symbol: words('description toString valueOf @@toPrimitive @@toStringTag'),
};

export type Prototype = keyof typeof PROTOTYPES;

/** Whether a value with this prototype inherits the member, if only from `Object.prototype`. */
export const inheritsMember = (prototype: Prototype, key: string): boolean =>
  PROTOTYPES[prototype].has(key) || PROTOTYPES.Object.has(key);

const NUMBERS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    NaN: 0 / 0,
    Infinity: 1 / 0,
    'Math.E': 2.718281828459045,
    'Math.LN10': 2.302585092994046,
    'Math.LN2': 0.6931471805599453,
    'Math.LOG10E': 0.4342944819032518,
    'Math.LOG2E': 1.4426950408889634,
    'Math.PI': 3.141592653589793,
    'Math.SQRT1_2': 0.7071067811865476,
    'Math.SQRT2': 1.4142135623730951,
    'Number.EPSILON': 2 ** -52,
    'Number.MAX_SAFE_INTEGER': 2 ** 53 - 1,
    'Number.MAX_VALUE': 1.7976931348623157e308,
    'Number.MIN_SAFE_INTEGER': 1 - 2 ** 53,
    'Number.MIN_VALUE': 5e-324,
    'Number.NaN': 0 / 0,
    'Number.NEGATIVE_INFINITY': -1 / 0,
    'Number.POSITIVE_INFINITY': 1 / 0,
  }),
);

/** The value of a constant such as `Infinity` or `Math.PI`. */
export const numberNamed = (name: string | undefined): number | undefined => NUMBERS.get(name ?? '');
