/** The working folder as a project, with no editor. */
import type { Limits, Project } from "../project/project.js";
import { hintsOf } from "./filetypes/detection.js";

/** The same as in the editor. */
export const LIMITS: Limits = { lines: 300_000, bytes: 32 * 1024 * 1024 };

export function workingProject(): Project {
  return {
    folder: process.cwd(),
    git: "git",
    limits: LIMITS,
    hintsOf: async (files) => files.map(({ path, text }) => hintsOf(path, text)),
  };
}
