/** What `.editorconfig` files say of widths. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { ProcessedFileConfig } from "editorconfig";
import { Refusal } from "../text/refusal.js";
import { causeOf } from "./output.js";

export interface Widths {
  textwidth?: number;
  tabstop?: number;
}

const cache = new Map<string, ProcessedFileConfig>();
const configured = new Map<string, boolean>();

/** Whether there is such a file in a folder or above it. If not, the library need not be loaded. */
function isConfigured(folder: string): boolean {
  if (!configured.has(folder)) {
    const parent = dirname(folder);
    configured.set(folder, existsSync(join(folder, ".editorconfig")) || (parent !== folder && isConfigured(parent)));
  }
  return configured.get(folder)!;
}

/** Also of a number in quotes or before a remark. EditorConfig says to ignore a value that makes no sense. */
function columns(value: unknown): number | undefined {
  const digits = /^["']?(\d+)\b/.exec(String(value))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export async function configuredWidths(path: string): Promise<Widths> {
  if (!isConfigured(dirname(path))) return {};
  try {
    const { default: editorconfig } = await import("editorconfig");
    const { max_line_length: most, tab_width: tab } = editorconfig.parseSync(path, { cache, unset: true });
    return { textwidth: String(most).toLowerCase() === "off" ? 0 : columns(most), tabstop: columns(tab) || undefined };
  } catch (error) {
    throw new Refusal(`cannot read its .editorconfig: ${causeOf(error)}`);
  }
}
