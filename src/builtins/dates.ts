// `Date`. Every number of an invalid date is NaN.
import { alike, constructors, functions, methods, type Parameter, type Rows } from './row.ts';
import * as S from './sources.ts';

const TIME = S.orNaN(S.integer(-8.64e15, 8.64e15));

/** The getters of a field, and its setters, which take up to `count` fields. */
function field(name: string, min: number, max: number, count: number): Rows {
  const params: Parameter[] = ['number', ...Array<Parameter>(count - 1).fill('number?')];
  return {
    ...alike(`get${name} getUTC${name}`, { result: S.orNaN(S.integer(min, max)) }),
    ...alike(`set${name} setUTC${name}`, { params, changes: ['overwrites'], result: TIME }),
  };
}

export const dates = [
  ...constructors({ Date: { params: ['...primitive'], result: S.RECEIVER } }),
  ...functions('', 'Date', { Date: { result: S.TEXT, php: 'plugin' } }),
  ...functions('Date', 'Date', {
    now: { result: S.integer(1, 2 ** 43) },
    parse: { params: ['string'], result: TIME },
    UTC: { params: ['...primitive'], result: TIME },
  }),
  ...methods('Date', {
    ...field('FullYear', -271_821, 275_760, 3),
    ...field('Month', 0, 11, 2),
    ...field('Date', 1, 31, 1),
    ...field('Hours', 0, 23, 4),
    ...field('Minutes', 0, 59, 3),
    ...field('Seconds', 0, 59, 2),
    ...field('Milliseconds', 0, 999, 1),
    ...alike('getDay getUTCDay', { result: S.orNaN(S.integer(0, 6)) }),
    ...alike('getTime valueOf', { result: TIME }),
    setTime: { params: ['number'], changes: ['overwrites'], result: TIME },
    getTimezoneOffset: { result: S.orNaN(S.integer(-1440, 1440)) },
    ...alike('toISOString toUTCString toDateString', { result: S.ASCII }),
    toJSON: { result: S.either(S.ASCII, S.NULL) },
    ...alike('toString toTimeString', { result: S.TEXT }),
    ...alike('toLocaleString toLocaleDateString toLocaleTimeString', { params: ['any?', 'options?'], result: S.TEXT }),
  }),
  ...functions('performance', 'Date', { now: { result: S.number(0, 2 ** 43), php: 'plugin' } }),
];
