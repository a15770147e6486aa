// `npm run figures`. It runs from the source, so that an edit to a figure costs no rebuild.
require("./prepare").install();
require("./load-typescript");
require("../kit/figures/make-figures").main(process.argv.slice(2));
