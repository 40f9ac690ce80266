declare namespace Output {
  function bufferThenFlush(block: () => void): void;
}

const outside = ob_get_level();
Output.bufferThenFlush(() => {
  // Nothing is sent until the block has ended.
  echo('Buffers opened: ' + (ob_get_level() - outside) + '\n');
});
echo('Still open: ' + (ob_get_level() - outside) + '\n');
