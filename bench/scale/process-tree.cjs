// Preloaded into a measured process: reports on descriptor 3 what it and its children used. Children are counted on Linux only.
const fs = process.getBuiltinModule("node:fs");
const { ChildProcess } = process.getBuiltinModule("node:child_process");

const TICKS_PER_SECOND = 100;
const running = new Set();
const children = { seconds: 0, kilobytes: 0 };
const ticksOf = (pid) => fs.readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1).split(" ").slice(11, 15).map(Number);

/** Only a process that has not ended can be asked. */
function count(child) {
  if (!running.delete(child) || !fs.existsSync(`/proc/${child.pid}`)) return;
  const [user, system] = ticksOf(child.pid);
  children.seconds += (user + system) / TICKS_PER_SECOND;
  children.kilobytes += Number(/VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${child.pid}/status`, "utf8"))?.[1] ?? 0);
}

const { spawn, kill } = ChildProcess.prototype;
ChildProcess.prototype.spawn = function (...args) {
  running.add(this);
  return spawn.apply(this, args);
};
ChildProcess.prototype.kill = function (...args) {
  count(this);
  return kill.apply(this, args);
};

process.on("exit", () => {
  running.forEach(count);
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const seconds = (userCPUTime + systemCPUTime) / 1e6 + children.seconds;
  fs.writeSync(3, JSON.stringify({ processorSeconds: seconds, megabytes: (maxRSS + children.kilobytes) / 1024 }));
});
