/** V8 is tuned for programs that run for long. These flags change only how it compiles. */
import { setFlagsFromString } from "node:v8";

/** Call it once Node's own modules are loaded: with other flags, their compiled code would not be used. */
export function tuneForShortRun(): void {
  // Or each of the engine's large patterns is compiled twice: to bytecode, and at its second use to machine code.
  setFlagsFromString("--no-regexp-tier-up");
  // Inlining makes the compiler's threads take more time from the files than their code saves.
  setFlagsFromString("--no-turbo-inlining");
}
