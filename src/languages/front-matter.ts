/** Front matter: lines in another language at the top of a file, between two fences. */
import { literally } from "../text/patterns.js";
import { type Language, type Region, TOP_LINES } from "./language.js";
import { delimited } from "./regions.js";

/**
 * The `atTop` of a language that has front matter, from the language that each fence holds. `looksRight` tells front
 * matter from text between two rules.
 */
export function frontMatter(
  languages: Readonly<Record<string, string>>,
  looksRight: (inside: readonly string[]) => boolean = () => true,
): Language["atTop"] {
  const regions = new Map<string, Region>();
  for (const [fence, name] of Object.entries(languages)) {
    const close = () => `^${closers(fence).map(literally).join("[ \\t]*$|^")}[ \\t]*$`;
    regions.set(fence, delimited(/^.+/g, close, { name: "front matter", nextLine: true, embeds: () => name }));
  }
  return (lines) => {
    const fence = lines[0]?.trimEnd() ?? "";
    if (!regions.has(fence)) return undefined;
    const rest = lines.slice(1, TOP_LINES);
    const end = rest.findIndex((line) => closers(fence).includes(line.trimEnd()));
    return end >= 0 && looksRight(rest.slice(0, end)) ? regions.get(fence) : undefined;
  };
}

function closers(fence: string): string[] {
  return fence === "---" ? [fence, "..."] : [fence];
}

/** YAML or TOML settings. Without a key, `# Title` between two rules is a heading. */
export const settings = frontMatter(
  { "---": "yaml", "+++": "toml" },
  (inside) =>
    inside.every((line) => line === "") || inside.some((line) => /^(?:# ?)?["']?[\w.$-]+["']? ?[:=]/.test(line)),
);
