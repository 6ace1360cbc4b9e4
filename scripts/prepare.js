// npm installs only the root package from a git URL, so the root holds a bundle of the facade, and the command.
import { install, pnpm } from "./pnpm.js";

// pnpm runs this too, during the install below.
if (!process.env.npm_config_user_agent?.startsWith("pnpm/") && !process.env.SUBFLOW_PREPARING) {
  process.env.SUBFLOW_PREPARING = "1";
  install();
  pnpm(["run", "bundle"], { quiet: true });
}
