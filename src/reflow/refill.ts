export type { ProseOptions as ReflowOptions } from "../prose/blocks.js";
