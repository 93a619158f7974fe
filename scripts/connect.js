import { attach } from "neovim";

const quiet = () => logger;
const logger = { level: "error", info: quiet, warn: quiet, error: quiet, debug: quiet };

/** A client for a Neovim that was started with --embed. */
export function connect(proc) {
  return attach({ proc, options: { logger } });
}
