import type { Catalogue } from '../src/lower/resolve-plugins.ts';
import pratphall from './pratphall.ts';
import standard from './standard.ts';

export const presets: Catalogue = { standard, pratphall };
