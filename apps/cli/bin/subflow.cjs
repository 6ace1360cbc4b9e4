#!/usr/bin/env node
// One CommonJS bundle starts several times faster than the packages' modules, and a small one faster still.
const isCore = process.argv[2] === "solve" || process.argv[2] === "verify";
const { main } = isCore ? require("../dist/core.cjs") : require("../dist/full.cjs");
main(process.argv, require("../package.json").version);
