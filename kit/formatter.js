// Cucumber loads a formatter with import(), which does not go through ts-node. require() does.
module.exports = require("./progress/formatter").ProgressFormatter;
