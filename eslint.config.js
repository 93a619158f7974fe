import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

export default typescript.config(
  { ignores: ["dist"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { curly: ["error", "multi-line"] } },
  ...layers(),
);

/** Imports in src/ run only downwards through these layers, and only the host knows Neovim. */
function layers() {
  const order = [
    ["host", "cli"],
    ["tools", "project"],
    ["pane"],
    ["toggle", "reflow", "markup", "names"],
    ["prose", "declarations"],
    ["comments"],
    ["languages"],
    ["text"],
  ];
  return order.slice(1).flatMap((layer, index) =>
    layer.map((name) => {
      const barred = [...order.slice(0, index + 1).flat(), ...layer.filter((other) => other !== name)];
      const patterns = ["neovim", ...barred.map((other) => `**/${other}/*`)];
      return { files: [`src/${name}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
    }),
  );
}
