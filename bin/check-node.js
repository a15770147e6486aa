// Ends the process on a version of Node that cannot run the kit: most lack require() of ES modules.
// The syntax here and in rtc-kit.js is old on purpose, so that even Node 12 gets this far.
const { engines } = require("../package.json");

const [major, minor] = process.versions.node.split(".").map(Number);

/** @param {string} range Such as "^22.12" or ">=24". */
function isWithin(range) {
  const [first, firstMinor = 0] = range.replace(/^\D+/, "").split(".").map(Number);
  return major === first ? minor >= firstMinor : major > first && range.startsWith(">=");
}

if (!engines.node.split(" || ").some(isWithin)) {
  console.error(`rtc-kit needs Node ${engines.node}, and this is ${process.versions.node}.`);
  process.exit(2);
}
