// Fails unless every package imports only from lower layers, through their entry, and declares what it imports.
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";
import { workspace } from "./workspace.js";

const LAYERS = [
  ["@subflow/oracle"],
  ["@subflow/graph", "@subflow/minimize"],
  ["@subflow/functions", "@subflow/intersecting"],
  ["@subflow/separation"],
  ["@subflow/crossing"],
  ["@subflow/cost"],
  ["@subflow/polymatroidal", "@subflow/connectivity", "@subflow/formats"],
  ["@subflow/verify"],
  ["subflow"],
  ["@subflow/cli", "@subflow/demo"],
  ["@subflow/bench"],
];
/** The checker must not lean on what it checks. */
const VERIFIER_MAY_USE = [...LAYERS[0], ...LAYERS[1], "@subflow/functions", "@subflow/formats"];
const MAY_USE_OUTSIDE_PACKAGES = ["@subflow/formats", "@subflow/cli", "@subflow/demo", "@subflow/bench"];

const layerOf = (name) => LAYERS.findIndex((layer) => layer.includes(name));

function faultOfImport(manifest, source, file, specifier) {
  if (specifier.startsWith(".")) {
    const leaves = relative(source, resolve(dirname(file), specifier)).startsWith("..");
    return leaves ? "it leaves the package" : undefined;
  }
  if (specifier.startsWith("node:")) return manifest.bin ? undefined : "libraries must run in browsers";
  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  if (!manifest.dependencies?.[name]) return "it is not a declared dependency";
  if (layerOf(name) < 0) {
    return MAY_USE_OUTSIDE_PACKAGES.includes(manifest.name) ? undefined : "it is an outside package";
  }
  if (![name, `${name}/internal`].includes(specifier)) return "it is not an entry";
  if (layerOf(name) >= layerOf(manifest.name)) return "it is not in a lower layer";
  if (manifest.name === "@subflow/verify" && !VERIFIER_MAY_USE.includes(name)) return "it is a solver";
  return undefined;
}

function* faultsOfPackage({ folder, manifest }) {
  if (layerOf(manifest.name) < 0) yield `${folder}: ${manifest.name} has no layer`;
  const source = join(folder, "src");
  for (const name of readdirSync(source, { recursive: true }).filter((name) => /\.tsx?$/.test(name))) {
    const file = join(source, name);
    for (const { fileName } of ts.preProcessFile(readFileSync(file, "utf8")).importedFiles) {
      const fault = faultOfImport(manifest, source, file, fileName);
      if (fault) yield `${file}: may not import "${fileName}": ${fault}`;
    }
  }
}

const faults = workspace.flatMap((member) => [...faultsOfPackage(member)]);
console.log(faults.join("\n") || `${workspace.length} packages keep to their layers.`);
process.exit(faults.length > 0 ? 1 : 0);
