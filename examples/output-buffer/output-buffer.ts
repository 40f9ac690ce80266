import type { PluginFactory } from 'tusk-php';

/** `Output.bufferThenFlush(() => { … })` → `ob_start(); … ob_end_flush();` */
const outputBuffer: PluginFactory = ({ php }) => ({
  name: 'output-buffer',
  visitor: {
    CallExpression(path, state) {
      if (!state.facts.refersTo(path.get('callee'), 'Output.bufferThenFlush')) return;
      const [block] = path.get('arguments');
      if (!block?.isFunction())
        return state.error(block ?? path, 'The block must be a function that is written in place.');
      if (state.usage !== 'statement') return state.error(path, 'Output.bufferThenFlush has no value.');
      return php.statements`
        ob_start();
        ${state.lowerStatements(block.get('body'))}
        ob_end_flush();`;
    },
  },
});

export default outputBuffer;
