// Formats the Lua files with StyLua, or with --check lists those that it would change.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Config, formatCode, IndentType, OutputVerification } from "@johnnymorganz/stylua";

function formatted(source) {
  const config = Config.new();
  config.indent_type = IndentType.Spaces;
  config.indent_width = 2;
  return formatCode(source, config, undefined, OutputVerification.None);
}

const files = ["bench", "lua", "plugin", "test"].flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
);
for (const path of ["build.lua", ...files.filter((file) => file.endsWith(".lua"))]) {
  const source = readFileSync(path, "utf8");
  const wanted = formatted(source);
  if (wanted === source) continue;
  if (process.argv.includes("--check")) {
    console.error(`${path} is not formatted; run npm run format`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, wanted);
  }
}
