/** Stand-ins for npm, so that a build needs no network. */
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./editor.js";
import { shim, temporaryFolder } from "./host.js";

/** An npm that runs a script, and then gives the folder this checkout's packages. `env` puts it first on the PATH. */
export function fakeNpm(script = "") {
  const lines = ['echo "$@" > "$0.arguments"', script, `ln -s '${join(ROOT, "node_modules")}' node_modules`];
  const npm = shim(lines.join("\n"), join(temporaryFolder(), "npm"));
  return {
    ...npm,
    env: { PATH: `${dirname(npm.path)}:${process.env.PATH}` },
    arguments: () => readFileSync(`${npm.path}.arguments`, "utf8").trim().split(" "),
  };
}
