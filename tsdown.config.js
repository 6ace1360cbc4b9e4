// The facade with all that it needs, for installs from a git URL.
const shared = {
  platform: "neutral",
  inputOptions: { resolve: { mainFields: ["module", "main"] } },
  tsconfig: false,
  deps: { onlyBundle: false },
};

export default [
  { ...shared, entry: "packages/subflow/dist/index.js", dts: false },
  { ...shared, entry: "packages/subflow/dist/index.d.ts", dts: { dtsInput: true, emitDtsOnly: true } },
];
