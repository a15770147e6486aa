// There are no `paths` here, so that `npx cucumber-js <folder>` runs that folder alone.
module.exports = {
  default: {
    requireModule: ["rtc-kit/register", "rtc-kit/steps"],
    require: ["step_definitions/**/!(*.d).{ts,js}"],
    format: ["rtc-kit/formatter"],
  },
};
