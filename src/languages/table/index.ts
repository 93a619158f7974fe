import { MISTAKEN_FOR_ASSEMBLY, orAssembly } from "../by-name.js";
import type { Table } from "../language.js";
import { assembly } from "./assembly.js";
import { braces } from "./braces.js";
import { cFamily } from "./c-family.js";
import { classic } from "./classic.js";
import { configuration } from "./configuration.js";
import { data } from "./data.js";
import { documents } from "./documents.js";
import { functional } from "./functional.js";
import { markup } from "./markup.js";
import { programs } from "./programs.js";
import { RELATIVES } from "./relatives.js";
import { science } from "./science.js";
import { scripting } from "./scripting.js";
import { settings } from "./settings.js";

/** The tables that spell their rules out. No name is in two of them. */
export const written: readonly Table[] = [
  assembly,
  braces,
  cFamily,
  classic,
  configuration,
  data,
  documents,
  functional,
  markup,
  programs,
  science,
  scripting,
  settings,
];

const entries = written.flatMap((table) => Object.entries(table));

function entryOf(name: string): Table[string] {
  return entries.find(([names]) => ` ${names} `.includes(` ${name} `))![1];
}

/** Of two entries with one name, the later counts. */
export const tables: readonly Table[] = [
  ...written,
  Object.fromEntries(Object.entries(RELATIVES).map(([name, relatives]) => [relatives, entryOf(name)])),
  Object.fromEntries(MISTAKEN_FOR_ASSEMBLY.map((name) => [name, orAssembly(name, entryOf(name))])),
];
