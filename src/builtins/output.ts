// The console and JSON.
import { alike, functions, type Row } from './row.ts';
import * as S from './sources.ts';

const showing = (...params: NonNullable<Row['params']>): Row => ({
  params,
  logs: S.argumentsFrom(0),
  result: S.UNDEFINED,
});

export const output = [
  ...functions('console', 'Console', {
    ...alike('log info debug warn error group groupCollapsed', showing('...any')),
    assert: showing('any?', '...any'),
    dir: showing('any?', 'options?'),
    table: showing('any?', 'any?'),
    groupEnd: { result: S.UNDEFINED },
    ...alike('count countReset', { params: ['primitive?'], result: S.UNDEFINED }),
  }),
  ...functions('JSON', 'Json', {
    parse: { params: ['primitive', 'any?'], result: S.model('parseJson') },
    stringify: { params: ['any', 'any?', 'any?'], serializes: S.argument(0), result: S.model('stringify') },
  }),
];
