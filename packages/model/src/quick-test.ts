// A schema as a plain yes-or-no test, for the many rows of a large problem. Zod's own compiler builds a copy of each
// row that it checks, which takes longer than solving many a problem.
import { spend } from "@subflow/oracle/internal";
import * as z from "zod";

export type Test = (value: unknown) => boolean;

const IS_OBJECT = `typeof value === "object" && value !== null && !Array.isArray(value)`;

/** Agrees with `z.validate`, and is that where code cannot be generated, as under a page's security policy. */
export function quickTest(schema: z.ZodType): Test {
  if (z.config().jitless || !z.util.allowsEval.value) return (value) => z.validate(schema, value);
  const writer = new TestWriter();
  const main = writer.nameOf(schema);
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- The text comes from the schema alone.
  const link = new Function("constants", "spend", `${writer.functions.join("\n")}\nreturn ${main};`);
  return (link as (constants: unknown[], report: typeof spend) => Test)(writer.constants, spend);
}

/** Writes one small function for each part of a schema. */
class TestWriter {
  readonly functions: string[] = [];
  readonly constants: unknown[] = [];
  private readonly names = new Map<z.core.$ZodType, string>();

  nameOf(schema: z.core.$ZodType): string {
    const known = this.names.get(schema);
    if (known) return known;
    const name = `test${this.names.size}`;
    this.names.set(schema, name);
    this.functions.push(`function ${name}(value) { ${this.bodyOf(schema)} }`);
    return name;
  }

  private bodyOf(schema: z.core.$ZodType): string {
    if (schema instanceof z.ZodArray) {
      return `if (!Array.isArray(value)) return false;
        for (let at = 0; at < value.length; at++) {
          if ((at & 1023) === 0) spend(4 * Math.min(1024, value.length));
          if (!${this.nameOf(schema.element)}(value[at])) return false;
        }
        return true;`;
    }
    if (schema instanceof z.ZodObject) {
      const fields = Object.entries<z.core.$ZodType>(schema.shape);
      const isUnknown = fields.map(([field]) => `field !== "${field}"`).join(" && ");
      const allFit = fields.map(([field, part]) => `${this.nameOf(part)}(value.${field})`).join(" && ");
      return `if (!(${IS_OBJECT})) return false;
        for (const field in value) if (${isUnknown}) return false;
        return ${allFit};`;
    }
    return `return ${this.conditionOf(schema)};`;
  }

  private conditionOf(schema: z.core.$ZodType): string {
    if (schema instanceof z.ZodString) return `typeof value === "string"`;
    if (schema instanceof z.ZodBoolean) return `typeof value === "boolean"`;
    if (schema instanceof z.ZodNumber) {
      const isNumber = schema.format === "safeint" ? `Number.isInteger(value)` : `typeof value === "number"`;
      return `${isNumber} && value >= ${schema.minValue} && value <= ${schema.maxValue}`;
    }
    if (schema instanceof z.ZodLiteral) return `${this.constant(schema.values)}.has(value)`;
    if (schema instanceof z.ZodOptional)
      return `value === undefined || ${this.nameOf(schema.unwrap())}(value)`;
    if (schema instanceof z.ZodUnion)
      return schema.options.map((option) => `${this.nameOf(option)}(value)`).join(" || ");
    if (schema instanceof z.ZodTuple) {
      const entries = schema.def.items.map((item, at) => `${this.nameOf(item)}(value[${at}])`);
      return `Array.isArray(value) && value.length === ${entries.length} && ${entries.join(" && ")}`;
    }
    return `${this.constant((value: unknown) => z.validate(schema, value))}(value)`;
  }

  private constant(value: unknown): string {
    return `constants[${this.constants.push(value) - 1}]`;
  }
}
