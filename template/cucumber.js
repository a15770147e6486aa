// There are no `paths` here, so that `npx cucumber-js <folder>` runs that folder alone.
module.exports = {
  default: {
    requireModule: ["rtc-kit/register"],
    require: ["step_definitions/notation/cucumber.ts"],
    format: ["rtc-kit/formatter"],
  },
};
