// This file never runs. It tells the Cucumber extension that every step has a definition: any that
// yours in step_definitions/ do not match is read as notation (node_modules/rtc-kit/docs/notation.md).
const { Given } = require("@cucumber/cucumber");

Given(/^.*$/, () => {});
