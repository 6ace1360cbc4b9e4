// Fails unless every package imports only from lower layers, through their entry, declares what it imports,
// and has no circle of imports.
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";
import { workspace } from "./workspace.js";

const LAYERS = [
  ["@subflow/oracle"],
  ["@subflow/graph", "@subflow/minimize"],
  ["@subflow/functions", "@subflow/engine"],
  ["@subflow/intersecting"],
  ["@subflow/separation"],
  ["@subflow/crossing"],
  ["@subflow/cost"],
  ["@subflow/polymatroidal", "@subflow/connectivity", "@subflow/model"],
  ["@subflow/verify", "@subflow/jobs"],
  ["@subflow/formats", "subflow"],
  ["@subflow/cli", "@subflow/demo"],
  ["@subflow/bench"],
];
const NO_SOLVERS = [...LAYERS[0], ...LAYERS[1], "@subflow/functions", "@subflow/model"];
/** The checker must not lean on what it checks, and the model, which it trusts, must not either. */
const MAY_USE_ONLY = { "@subflow/model": NO_SOLVERS, "@subflow/verify": NO_SOLVERS };
/** So that neither the facade nor the verifier loads a reader or a drawing library. */
const OUTSIDE_PACKAGES = { "@subflow/model": ["zod", "fastest-levenshtein"] };
const MAY_USE_ANY_OUTSIDE = ["@subflow/formats", "@subflow/cli", "@subflow/demo", "@subflow/bench"];

const layerOf = (name) => LAYERS.findIndex((layer) => layer.includes(name));
const stemOf = (file) => file.replace(/\.[jt]sx?$/, "");

function faultOfImport(manifest, source, file, specifier) {
  if (specifier.startsWith(".")) {
    const leaves = relative(source, resolve(dirname(file), specifier)).startsWith("..");
    return leaves ? "it leaves the package" : undefined;
  }
  if (specifier.startsWith("node:")) return manifest.bin ? undefined : "libraries must run in browsers";
  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  if (!manifest.dependencies?.[name]) return "it is not a declared dependency";
  if (layerOf(name) < 0) {
    const isAllowed =
      MAY_USE_ANY_OUTSIDE.includes(manifest.name) || OUTSIDE_PACKAGES[manifest.name]?.includes(name);
    return isAllowed ? undefined : "it is an outside package";
  }
  if (![name, `${name}/internal`].includes(specifier)) return "it is not an entry";
  if (layerOf(name) >= layerOf(manifest.name)) return "it is not in a lower layer";
  if (MAY_USE_ONLY[manifest.name]?.includes(name) === false) return "it is a solver";
  return undefined;
}

function* faultsOfPackage({ folder, manifest }) {
  if (layerOf(manifest.name) < 0) yield `${folder}: ${manifest.name} has no layer`;
  const source = join(folder, "src");
  const importsOf = new Map();
  for (const name of readdirSync(source, { recursive: true }).filter((name) => /\.tsx?$/.test(name))) {
    const file = join(source, name);
    const specifiers = ts
      .preProcessFile(readFileSync(file, "utf8"))
      .importedFiles.map(({ fileName }) => fileName);
    for (const specifier of specifiers) {
      const fault = faultOfImport(manifest, source, file, specifier);
      if (fault) yield `${file}: may not import "${specifier}": ${fault}`;
    }
    const own = specifiers.filter((specifier) => specifier.startsWith("."));
    importsOf.set(
      stemOf(file),
      own.map((specifier) => stemOf(join(dirname(file), specifier))),
    );
  }
  for (const circle of circlesIn(importsOf)) yield `a circle of imports: ${circle.join(" -> ")}`;
}

/** Imports of types count too, since a reader must follow them. */
function* circlesIn(importsOf, files = importsOf.keys(), path = [], done = new Set()) {
  for (const file of files) {
    if (path.includes(file)) yield [...path.slice(path.indexOf(file)), file];
    if (done.has(file)) continue;
    done.add(file);
    yield* circlesIn(importsOf, importsOf.get(file) ?? [], [...path, file], done);
  }
}

const faults = workspace.flatMap((member) => [...faultsOfPackage(member)]);
console.log(faults.join("\n") || `${workspace.length} packages keep to their layers.`);
process.exit(faults.length > 0 ? 1 : 0);
