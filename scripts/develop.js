// Makes a clone ready for `npm start`, `npm test` and the benchmark: all its packages, the build and a Neovim.
// They run this themselves, since npm leaves out a `pretest` and its like under ignore-scripts.
import { findNvim } from "./find-nvim.js";
import "./install-packages.js";

await import("./build.js");
findNvim();
