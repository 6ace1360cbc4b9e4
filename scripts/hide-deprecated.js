// A TypeDoc plugin. It keeps the names in each package's deprecated.ts out of the reference.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Converter } from "typedoc";
import { root } from "./pnpm.js";
import { libraries } from "./workspace.js";

export function load(application) {
  application.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    const { folder } = libraries.find(({ manifest }) => manifest.name === project.packageName);
    const file = join(root, folder, "src/deprecated.ts");
    const text = existsSync(file) ? readFileSync(file, "utf8") : "";
    const names = Array.from(text.matchAll(/(\w+),?\s*(?=\/\*\*|\})/g), ([, name]) => name);
    for (const child of project.children.filter(({ name }) => names.includes(name)))
      project.removeReflection(child);
  });
}
