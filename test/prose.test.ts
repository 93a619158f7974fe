// What gq does where it is pointed, and in a file with no comment. Its sweeps are tested in fast/.
import { describe } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { examples, SAME } from "./support/examples.js";

const editor = sharedEditor();

// prettier-ignore
describe("pointing", () => examples(editor, [
  ["gqc joins ragged lines", "a.py", "# It pumps.\n# It rests.\nx", "gqc", "# It pumps. It rests.\nx"],
]));

// prettier-ignore
describe("a file with no comment", () => examples(editor, [
  ["stays, with a message", "a.py", "import os\nimport sys", "gqG", SAME, { message: /no comment in this file/ }],
  ["with gw too", "a.py", "import os\nimport sys", "gwG", SAME, { message: /no comment in this file/ }],
  ["and through 'formatexpr'", "a.py", "import os\nimport sys", ":normal! gqG<CR>", SAME, { command: "setlocal formatexpr=v:lua.require'comment-pane'.formatexpr()", message: /no comment in this file/ }],
  ["goes to the user's formatter", "a.py", "import os\nimport sys", "gqG", "IMPORT OS\nIMPORT SYS", { command: "setlocal formatprg=tr\\ a-z\\ A-Z" }],
  ["a part of it goes to the built-in", "a.py", "a\nb\nc", "gqj", "a b\nc"],
]));
