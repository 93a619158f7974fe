/** The whole table, by name. */
import { ALIASES } from "./aliases.js";
import type { Language } from "./language.js";
import { tables } from "./table/index.js";

export const languages: ReadonlyMap<string, Language> = new Map(
  tables
    .flatMap((table) => Object.entries(table))
    .flatMap(([names, entry]) => names.split(" ").map((name) => [name, { ...entry, name }] as const)),
);

/** The language of embedded code. */
export function embeddedLanguage(name: string): Language | undefined {
  return languages.get(ALIASES.get(name) ?? name);
}
