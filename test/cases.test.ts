// Keystrokes and the file that they must leave.
import { cases } from "./support/cases.js";
import { sharedEditor } from "./support/editor.js";

cases(sharedEditor(), new URL("cases/", import.meta.url));
