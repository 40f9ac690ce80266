import fc from 'fast-check';
import { runWithRuntime } from '../../harness/php.ts';
import { sameAsNode, sample, singles } from './same-as-node.ts';
import { edges, int, textOf } from './samples.ts';

const fields = ['FullYear', 'Month', 'Date', 'Hours', 'Minutes', 'Seconds', 'Milliseconds'];
const named = (prefix, names) => names.flatMap((name) => [prefix + name, `${prefix}UTC${name}`]);
const formats = ['ISO', 'UTC', 'Date', 'Locale', 'LocaleDate', 'LocaleTime'].map((form) => `to${form}String`);
const readers = [...named('get', [...fields, 'Day']), ...formats, 'getTime', 'getTimezoneOffset', 'toJSON'];

const anyTime = fc.oneof(
  int(-8.64e15, 8.64e15),
  fc.noBias(int(-7e13, 3e14)),
  fc.constantFrom(...edges, 8.64e15, 8.64e15 + 1),
);
// The zone rules of PHP and Node differ by version, mostly for the distant past and the future.
const recentTime = fc.noBias(int(Date.UTC(1990), Date.UTC(2022)));
const field = fc.oneof(
  { weight: 12, arbitrary: int(-40, 70) },
  fc.constantFrom(NaN, 1.9, -0.5, 1e4, 1e9, Infinity, undefined),
);

const read = (names, time) => ({
  js: `(time) => ${JSON.stringify(names)}.map((name) => attempt(() => new Date(time)[name]()))`,
  php: `fn ($time) => array_map(fn ($name) => attempt((new Date($time))->$name(...)), ${JSON.stringify(names)})`,
  cases: sample(300, time),
});
const set = (time, value) => ({
  js: (start, name, values) => new Date(start)[name](...values),
  php: 'fn ($start, $name, $values) => (new Date($start))->$name(...$values)',
  cases: sample(1200, time, fc.constantFrom(...named('set', fields)), fc.array(value, { minLength: 1, maxLength: 4 })),
});
const construct = (cases) => ({
  js: (...args) => [new Date(...args).getTime(), Date.UTC(...args)],
  php: 'fn (...$args) => [(new Date(...$args))->getTime(), Date::UTC(...$args)]',
  cases,
});
const parse = (cases) => ({ js: 'Date.parse', php: 'Date::parse(...)', cases });

const pick = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const iso = joined(
  pick('2024', '1969', '0001', '0000', '+012345', '-000001', '-000000', '+275760', '24'),
  pick('', '-02', '-02-29', '-02-30', '-12-31', '-13-01', '-00-10', '-1-5', '-09-13', '-01-32', '-01-00'),
  pick(
    '',
    'T',
    'T10',
    'T10:20',
    't10:20:30',
    'T23:59:59.9',
    'T00:00:00.123456789012',
    'T24:00',
    'T24:00:01',
    'T24:00:00.0001',
    'T10:60',
    ' 10:20',
    ' 1:02:03.04',
    'T10:20:30.0000000005',
  ),
  pick('', '', 'Z', 'z', '+05:30', '-0800', '+01', '+24:00', ' GMT', ' +0100', ' '),
);
const written = joined(
  pick('', 'Tue ', 'Tuesday, '),
  pick(
    'Jan 5 2024',
    'March 15, 99',
    '5 dec 2001',
    '1/2/2003',
    '2003/1/2',
    '12-25-1995',
    '05-Feb-49',
    'Sept 2020',
    '13/1/2003',
    '1.2.2003',
  ),
  pick('', ' 3:04', ', 3:04:05 PM', ' 12:00 am', ' 13:00 pm', ' 23:59:59.5', ' 24:00'),
  pick('', ' GMT', ' UTC+2', ' EST', ' pdt', ' GMT-0330 (Somewhere)', ' +05:30', 'Z', ' CET'),
);
const jumbled = textOf(
  [...'   ::--+/.,()TZ', '1', '05', '12', '31', '60', '2024', '100', 'Jan', 'may', 'pm', 'GMT', 'est', 'x'],
  9,
);

// Every half hour of the days on which one of the zones below changed its clocks.
const changes = [
  [2, 14],
  [2, 28],
  [3, 4],
  [9, 3],
  [9, 31],
  [10, 7],
].flatMap(([month, day]) => Array.from({ length: 10 }, (_, i) => [2021, month, day, 0, i * 30]));
const zones = ['America/New_York', 'Europe/Berlin', 'Australia/Lord_Howe', 'Asia/Kathmandu'];

sameAsNode({
  'fields and formats': read([...readers, 'toString', 'toTimeString'], anyTime),
  setters: set(anyTime, field),
  'from fields': construct(
    sample(
      1200,
      fc.oneof(int(-5, 105), int(1900, 2100), int(-280000, 280000), field),
      fc.array(field, { minLength: 1, maxLength: 7 }),
    ).map((parts) => parts.flat()),
  ),
  'from one value': construct(singles([...edges, undefined, true, '2020', '12', [2020]])),
  'parse ISO': parse(sample(4000, iso)),
  'parse written dates': parse(sample(1500, written)),
  'parse anything': parse(sample(6000, jumbled)),
  'parse its own output': parse(
    sample(200, anyTime).flatMap(([time]) => singles([new Date(time).toUTCString(), new Date(time).toJSON() ?? ''])),
  ),
  ...Object.fromEntries(
    zones.flatMap((zone) => [
      [`fields in ${zone}`, { ...read(readers, recentTime), zone }],
      [`changes of the clocks in ${zone}`, { ...construct(changes), zone }],
      [
        `parse in ${zone}`,
        { ...parse(singles(['2021-03-14T02:30', '2021-03-14', '2021-3-14', 'Nov 7 2021 1:30'])), zone },
      ],
    ]),
  ),
});

test('now is the time in milliseconds', () => {
  const before = Date.now();
  const now = Number(runWithRuntime('echo (new Date())->getTime();'));
  expect(now).toBeGreaterThanOrEqual(before - 1);
  expect(now).toBeLessThanOrEqual(Date.now() + 1);
});
