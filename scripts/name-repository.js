// npm takes a trusted publisher's package only if its manifest names the repository that built it. The manifests get
// that field just before they are published, so a fork or a move needs no change.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./pnpm.js";
import { published } from "./workspace.js";

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;

for (const { folder, manifest } of server && name ? published : []) {
  const repository = { type: "git", url: `git+${server}/${name}.git`, directory: folder };
  writeFileSync(
    join(root, folder, "package.json"),
    `${JSON.stringify({ ...manifest, repository }, null, 2)}\n`,
  );
}
