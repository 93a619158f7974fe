// Actions and the text that they must leave.
import { cases } from "../support/cases.js";
import { inProcess } from "../support/in-process.js";

cases(inProcess(), new URL("cases/", import.meta.url));
