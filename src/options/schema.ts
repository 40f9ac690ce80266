import { ASSUMPTIONS } from './assumptions.ts';
import { OPTIONS, type OptionInfo } from './options.ts';

const NAME_AND_OPTIONS = { type: 'array', items: [{ type: 'string' }, { type: 'object' }], minItems: 2, maxItems: 2 };

/** The JSON schema of `tusk.config.json`. */
export function configSchema(): object {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Tusk configuration',
    type: 'object',
    additionalProperties: false,
    properties: {
      $schema: { type: 'string' },
      ...Object.fromEntries(Object.entries(OPTIONS).map(([key, info]) => [key, propertyOf(key, info)])),
    },
  };
}

function propertyOf(key: string, { type, description, choices, pattern, holdsPlugins }: OptionInfo): object {
  const assumptions = Object.entries(ASSUMPTIONS).map(([name, text]) => [name, { description: text, type: 'boolean' }]);
  return {
    description,
    // Pratphall's own example has `"out": null`.
    type: key === 'out' ? [type, 'null'] : type.replace('number', 'integer'),
    ...(type === 'number' && { minimum: 0 }),
    ...(choices && { enum: choices }),
    ...(pattern && { pattern: pattern.source }),
    ...(type === 'array' && {
      items: holdsPlugins ? { anyOf: [{ type: 'string' }, NAME_AND_OPTIONS] } : { type: 'string' },
    }),
    ...(key === 'assumptions' && { additionalProperties: false, properties: Object.fromEntries(assumptions) }),
  };
}
