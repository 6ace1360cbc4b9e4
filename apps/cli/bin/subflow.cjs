#!/usr/bin/env node
// One CommonJS bundle starts several times faster than the packages' modules.
require("../dist/bundle.cjs").main(process.argv, require("../package.json").version);
