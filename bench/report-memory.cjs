// Loaded before a command. Writes its peak memory to file descriptor 3 when it ends.
const fs = require('node:fs');
const { memoryOfChildren } = require('./memory.cjs');

process.on('exit', () => {
  fs.writeSync(3, JSON.stringify({ own: process.resourceUsage().maxRSS / 1024, children: memoryOfChildren(true) }));
});
