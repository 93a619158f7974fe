import type { Table } from "../language.js";
import { assembly } from "./assembly.js";
import { cFamily } from "./c-family.js";
import { classic } from "./classic.js";
import { configuration } from "./configuration.js";
import { functional } from "./functional.js";
import { markup } from "./markup.js";
import { scripting } from "./scripting.js";

export const tables: readonly Table[] = [assembly, cFamily, classic, configuration, functional, markup, scripting];
