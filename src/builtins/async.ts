// Promises, timers and generators. A promise keeps its result in the slot `value`; a rejection counts as thrown.
import { alike, constructors, functions, methods, staticMethods, type Callback, type Row } from './row.ts';
import * as S from './sources.ts';

const VALUE = S.slot('value');
const SETTLED = S.awaited(S.shared(S.iterated(S.argument(0))));
const OUTCOME = S.either(
  S.recordOf({ status: S.ASCII, value: SETTLED }),
  S.recordOf({ status: S.ASCII, reason: S.shared(S.THROWN) }),
);

const later = (argument: number, ...args: S.Source[]): Callback => ({ argument, when: 'later', with: args });

const timer = (...params: 'number?'[]): Row => ({
  params: ['function', ...params, '...any'],
  calls: [{ ...later(0), passes: params.length + 1 }],
  result: S.integer(1, S.LONGEST),
});

export const async = [
  ...constructors({ Promise: { params: ['function'], result: S.model('makePromise') } }),
  ...functions('Promise', 'Promise', {
    resolve: { params: ['any?'], result: S.promiseOf(S.awaited(S.argument(0))) },
    reject: { params: ['any?'], throws: S.shared(S.argument(0)), result: S.instance('Promise') },
    all: { params: ['any'], result: S.promiseOf(S.arrayOf(SETTLED, 'inner')) },
    race: { params: ['any'], result: S.promiseOf(SETTLED) },
    any: { params: ['any'], escapes: S.THROWN, result: S.promiseOf(SETTLED) },
    allSettled: { params: ['any'], result: S.promiseOf(S.arrayOf(OUTCOME, 'inner')) },
    withResolvers: { throws: S.ANYTHING, result: S.ANYTHING },
  }),
  ...methods('Promise', {
    // oxlint-disable-next-line no-thenable -- this is the row of `then`
    then: {
      params: ['any?', 'any?'],
      calls: [later(0, VALUE), later(1, S.THROWN)],
      result: S.promiseOf(S.awaited(S.either(S.RETURNED, S.unlessFunction(0, S.shared(VALUE))))),
    },
    catch: {
      params: ['any?'],
      calls: [later(0, S.THROWN)],
      result: S.promiseOf(S.either(VALUE, S.awaited(S.RETURNED))),
    },
    finally: { params: ['any?'], calls: [later(0)], result: S.promiseOf(VALUE) },
  }),
  ...functions('', 'EventLoop', {
    ...alike('setTimeout setInterval', timer('number?')),
    setImmediate: timer(),
    queueMicrotask: { params: ['function'], calls: [later(0)], result: S.UNDEFINED },
    ...alike('clearTimeout clearInterval clearImmediate', { params: ['any?'], result: S.UNDEFINED }),
  }),
  ...staticMethods('Generator', 'Iter', {
    ...alike('next return throw', { params: ['any?'], result: S.model('resume') }),
    ...alike('@@iterator @@asyncIterator', { result: S.RECEIVER, php: 'dynamic' }),
  }),
];
