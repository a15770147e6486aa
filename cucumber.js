require("./bin/check-node");

// There are no `paths` here, so that `npx cucumber-js <folder>` runs that folder alone.
module.exports = {
  default: {
    requireModule: ["ts-node/register"],
    require: ["kit/steps.ts"],
    format: ["./kit/formatter.js"],
  },
};
