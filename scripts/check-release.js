// Rehearses the versioning of a release, in a throwaway clone of the last commit.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "./pnpm.js";
import { published, run, workspace } from "./workspace.js";

const clone = mkdtempSync(join(tmpdir(), "subflow-release-"));
const read = (...path) => readFileSync(join(clone, ...path), "utf8");
const versionIn = (folder) => JSON.parse(read(folder, "package.json")).version;

try {
  run("git", ["clone", "--quiet", root, clone]);
  symlinkSync(join(root, "node_modules"), join(clone, "node_modules"), "junction");
  // So that there is something to release, even just after a release.
  writeFileSync(join(clone, ".changeset/rehearsal.md"), '---\n"subflow": patch\n---\n\nA rehearsal.\n');
  run(join(root, "node_modules/.bin/changeset"), ["version"], clone);

  const version = versionIn("packages/subflow");
  for (const { folder, manifest } of workspace) {
    assert.equal(
      versionIn(folder),
      manifest.private ? manifest.version : version,
      `the version of ${manifest.name}`,
    );
    if (manifest.private) continue;
    assert.notEqual(version, manifest.version, `the version of ${manifest.name} is not raised`);
    assert.ok(read(folder, "CHANGELOG.md").includes(`## ${version}`), `the changelog of ${manifest.name}`);
  }
  assert.equal(versionIn("."), "0.0.0", "the version of the root");
  console.log(`A release would raise ${published.length} packages to ${version}.`);
} catch (error) {
  console.error([error.message, error.stdout].filter(Boolean).join("\n"));
  process.exitCode = 1;
} finally {
  rmSync(clone, { recursive: true, force: true });
}
