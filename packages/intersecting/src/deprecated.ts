// Released from the main entry, so they stay there. They are plumbing, which our packages take from `/internal`.
export { /** @deprecated */ type Outcome, /** @deprecated */ type Result } from "@subflow/engine";
export {
  /** @deprecated */ type Block,
  /** @deprecated */ BlockClash,
  /** @deprecated */ type FlowSystem,
  /** @deprecated */ LimitForest,
  /** @deprecated */ type Run,
  /** @deprecated */ SystemBuilder,
  /** @deprecated */ type SystemProof,
  /** @deprecated */ type SystemSolver,
  /** @deprecated */ UnlimitedArcs,
  /** @deprecated */ mapOutcome,
  /** @deprecated */ solveFlow,
  /** @deprecated */ startRun,
} from "@subflow/engine/internal";
export { /** @deprecated */ type Snapshot, /** @deprecated */ traceFlow } from "./trace.js";
export {
  /** @deprecated */ ReleasedState as FlowState,
  /** @deprecated */ solveReleased as solveSystem,
} from "./released-state.js";
