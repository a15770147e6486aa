// Writes .rtc-kit/overlay if it is missing, before cucumber looks for the steps there.
require("rtc-kit/register");

// There are no `paths` here, so that `npx cucumber-js <folder>` runs that folder alone.
module.exports = {
  default: {
    requireModule: ["rtc-kit/register"],
    require: [".rtc-kit/overlay/step_definitions/notation/cucumber.ts"],
    format: ["rtc-kit/formatter"],
  },
};
