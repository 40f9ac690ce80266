// What the processes that this one starts, such as the type checker, use.
const childProcess = require('node:child_process');
const fs = require('node:fs');

const children = [];
const { spawn } = childProcess;
childProcess.spawn = (...args) => children[children.push(spawn(...args)) - 1];

/** In megabytes. Only Linux tells the peak; elsewhere it is the present size. */
function memoryOf({ pid }, isPeak) {
  const file = `/proc/${pid}/status`;
  const peak = isPeak && fs.existsSync(file) && /VmHWM:\s*(\d+)/.exec(fs.readFileSync(file, 'utf8'))?.[1];
  return (
    Number(peak || childProcess.spawnSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' }).stdout) / 1024
  );
}

exports.memoryOfChildren = (isPeak) =>
  children.filter((child) => !child.killed).reduce((sum, child) => sum + memoryOf(child, isPeak), 0);

/** In seconds. Only Linux tells, in hundredths. */
exports.cpuOfChildren = () =>
  children.reduce((sum, { pid }) => {
    const file = `/proc/${pid}/stat`;
    const [user, system] = fs.existsSync(file)
      ? fs.readFileSync(file, 'utf8').split(') ')[1].split(' ').slice(11)
      : [0, 0];
    return sum + (Number(user) + Number(system)) / 100;
  }, 0);
