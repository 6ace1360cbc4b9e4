import * as z from "zod";

const LARGEST = Number.MAX_SAFE_INTEGER;

/** The schema of problems in code, or of those in files, which can hold no functions and no Infinity. */
export function problemSchema(inCode: boolean): z.ZodDiscriminatedUnion<z.ZodObject[]> {
  const number = z.number().min(-LARGEST).max(LARGEST);
  const size = number.min(0);
  const name = z.union([z.string(), number], "a name");
  const names = z.array(name);
  const infinite = z.literal(inCode ? ["inf", "-inf", Infinity, -Infinity] : ["inf", "-inf"]);
  const bound = z.union([number, infinite], 'a number, "inf" or "-inf"');
  const callable = z.custom((value) => typeof value === "function", "a function");

  const typed = (type: string, fields: z.ZodRawShape): z.ZodObject =>
    z.strictObject({ type: z.literal(type), ...fields, scale: number.optional(), offset: number.optional() });
  const builtIn = z.discriminatedUnion("type", [
    typed("cardinality", { values: z.array(number) }),
    typed("log1p", { weights: z.array(size) }),
    typed("sqrt", { weights: z.array(size) }),
    typed("coverage", { covers: z.array(names), weights: z.record(z.string(), size).optional() }),
    typed("graphic", { edges: z.array(z.tuple([name, name])) }),
    typed("linear", { vectors: z.array(z.array(z.int())), modulus: z.int().optional() }),
    typed("cut", { arcs: z.array(z.tuple([name, name, size])) }),
    ...(inCode ? [typed("matroid", { independent: callable })] : []),
  ]);
  const setFunction = inCode
    ? z.union([builtIn, z.custom(isCode)], 'a function, such as {"type": "sqrt", ...}')
    : builtIn;
  const limits = (more: z.ZodRawShape = {}): z.ZodType => {
    const set = z.strictObject({ ...more, set: names, min: bound.optional(), max: bound.optional() });
    const subsets = z.strictObject({
      ...more,
      subsetsOf: names,
      min: setFunction.optional(),
      max: setFunction.optional(),
    });
    return z.array(z.union([set, subsets], "a limit")).optional();
  };

  const bounds = { lower: bound.optional(), upper: bound.optional() };
  const link = { id: name.optional(), from: name, to: name, cost: number.optional() };
  const column = (entry: z.ZodType): z.ZodType =>
    inCode ? z.union([z.array(entry), z.custom(isTypedArray)], "a list") : z.array(entry);
  const columns = z.strictObject({
    id: column(name).optional(),
    from: column(name),
    to: column(name),
    lower: column(bound).optional(),
    upper: column(bound).optional(),
    cost: column(number).optional(),
  });
  const arcs = z.union([z.array(z.strictObject({ ...link, ...bounds })), columns], "a list of arcs");
  const network = { nodes: column(name).optional(), arcs };
  const element = z.union(
    [z.strictObject({ id: name, ...bounds, weight: number.optional() }), name],
    "an element",
  );
  const street = z.strictObject({ ...link, reverseCost: number.optional(), fixed: z.boolean().optional() });
  const count = z.int().min(0).optional();

  const kind = (problem: string, fields: z.ZodRawShape): z.ZodObject =>
    z.strictObject({
      $schema: z.string().optional(),
      problem: z.literal(problem),
      version: z.literal(1).optional(),
      ...fields,
    });
  return z.discriminatedUnion("problem", [
    kind("flow", { ...network, limits: limits(), maximize: name.optional() }),
    kind("separation", { elements: names, limits: limits() }),
    kind("intersection", { elements: z.array(element), first: limits(), second: limits() }),
    kind("polymatroidal", {
      ...network,
      limits: limits({ at: name }),
      source: name.optional(),
      sink: name.optional(),
    }),
    kind("independent", { ...network, sources: names, sinks: names, limits: limits() }),
    kind("orientation", {
      ...network,
      arcs: z.array(street),
      k: count,
      inDegree: z.array(z.strictObject({ node: name, min: count, max: count })).optional(),
    }),
    kind("dijoin", { ...network, arcs: z.array(z.strictObject(link)) }),
    kind("kernel", {
      ...network,
      limits: z.array(z.strictObject({ set: names, min: number })).optional(),
      root: name.optional(),
      k: size.optional(),
      trees: z.boolean().optional(),
    }),
  ]);
}

/** The JSON Schema of problem files. */
export function problemJsonSchema(): object {
  return { ...z.toJSONSchema(problemSchema(false), { reused: "ref" }), title: "Subflow problem, version 1" };
}

/** A callback or an oracle object. */
function isCode(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return typeof value === "function";
  const { minimize, value: valueOf } = value as Record<string, unknown>;
  return typeof minimize === "function" || typeof valueOf === "function";
}

/** Its entries are checked as they are read. */
function isTypedArray(value: unknown): boolean {
  return [Float64Array, Float32Array, Int32Array, Uint32Array].some((type) => value instanceof type);
}
