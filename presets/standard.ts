import type { PresetFactory } from '../src/lower/plugin.ts';

const standard: PresetFactory = () => ({ plugins: [] });
export default standard;
