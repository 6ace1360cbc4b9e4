// The published algorithms ask oracle (A) and nothing else, so an oracle's own exchange view is hidden from them.
import type { FlowSystem } from "@subflow/engine/internal";
import type { Oracle } from "@subflow/oracle";
import { asBuiltIn, builtInFacts } from "@subflow/oracle/internal";

export function withOraclesAlone(system: FlowSystem): FlowSystem {
  const blocks = system.blocks.map((block) => ({
    ...block,
    max: oracleAlone(block.max),
    min: oracleAlone(block.min),
  }));
  return { ...system, blocks };
}

export function oracleAlone(oracle: Oracle | undefined): Oracle | undefined {
  if (!oracle?.view) return oracle;
  const { size, family } = oracle;
  const alone = { size, family, minimize: oracle.minimize.bind(oracle), value: oracle.value?.bind(oracle) };
  return asBuiltIn(alone, builtInFacts(oracle));
}
