// Loaded before a command. Writes its peak memory and CPU time to file descriptor 3 when it ends.
const fs = require('node:fs');
const { cpuOfChildren, memoryOfChildren } = require('./children.cjs');

process.on('exit', () => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const cpu = (userCPUTime + systemCPUTime) / 1e6 + cpuOfChildren();
  fs.writeSync(3, JSON.stringify({ own: maxRSS / 1024, children: memoryOfChildren(true), cpu }));
});
