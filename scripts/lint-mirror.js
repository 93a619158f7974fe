// Keeps the rest of the Lua out of the mirror's insides, and each buffer to one watcher.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const FOLDER = "lua/comment-pane";

/** The fields and methods that are declared in a file with no `private`, `protected` or `package` before them. */
function publicNames(file) {
  const text = readFileSync(join(FOLDER, file), "utf8");
  const fields = text.matchAll(/^---@field (?!private |protected |package )(\w+)/gm);
  const methods = [...text.matchAll(/((?:^---.*\n)*)^function [A-Z]\w+:(\w+)/gm)].filter(
    ([, annotations]) => !/^---@(?:private|protected|package)$/m.test(annotations),
  );
  return [...[...fields].map(([, name]) => name), ...methods.map(([, , name]) => name)];
}

const ofMirror = new Set([...publicNames("pane/mirror/init.lua"), "source", "looks"]);
const ofMap = new Set([...publicNames("pane/mirror/line_map.lua"), ...publicNames("pane/mirror/paragraph_map.lua")]);

/** Each gives what is wrong with a line, if anything. */
const RULES = [
  {
    exempt: "pane/mirror/",
    check: (line) => /["']comment-pane\.pane\.mirror\.\w+/.test(line) && "only the mirror may require its parts",
  },
  {
    exempt: "pane/mirror/",
    check(line) {
      const used = [...line.matchAll(/\bmirror[.:](\w+)/g)].find(([, name]) => !ofMirror.has(name));
      return used && `${used[0]} is the mirror's own`;
    },
  },
  {
    exempt: "pane/mirror/",
    check(line) {
      const used = [...line.matchAll(/\bmirror\.map[.:](\w+)/g)].find(([, name]) => !ofMap.has(name));
      return used && `${used[0]} is the mirror's own`;
    },
  },
  {
    exempt: "buffer/journal.lua",
    check: (line) => line.includes("nvim_buf_attach") && "a buffer has one watcher; ask buffer/journal.lua",
  },
];

for (const path of readdirSync(FOLDER, { recursive: true }).filter((name) => name.endsWith(".lua"))) {
  const file = path.replaceAll("\\", "/");
  const rules = RULES.filter(({ exempt }) => !file.startsWith(exempt));
  for (const [index, line] of readFileSync(join(FOLDER, file), "utf8").split("\n").entries()) {
    const isComment = line.trimStart().startsWith("--");
    for (const problem of rules.map(({ check }) => !isComment && check(line)).filter(Boolean)) {
      console.error(`${FOLDER}/${file}:${index + 1}: ${problem}`);
      process.exitCode = 1;
    }
  }
}
