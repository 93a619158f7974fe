// Django and Svelte's compiler judge what the keys make of their files.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT, sharedEditor } from "./support/editor.js";
import { needs } from "./support/programs.js";

const editor = sharedEditor();

describe("Django", () => {
  // Debian's package is for Debian's Python, which may not be the first in the PATH.
  const PYTHON = "/usr/bin/python3";
  needs(PYTHON, "/usr/lib/python3/dist-packages/django");

  const RENDER = [
    "import sys",
    "from django.template import Context, Engine",
    "print(Engine().from_string(sys.stdin.read()).render(Context({'heat': 'hot'})))",
  ].join("\n");
  const wordsOnPage = (lines) =>
    execFileSync(PYTHON, ["-c", RENDER], { input: lines.join("\n"), encoding: "utf8" }).match(/\S+/g) ?? [];

  const LONG = "The shelf list is drawn here so that each page can swap it for its own.";
  const PAGE = [`{# ${LONG} #}`, "{# It is short. #}", "{{ heat }} {# in words #}", "{% if heat %}kiln{% endif %}"];
  const inPane = (layout, keys) => [`:CommentPane ${layout}<CR>`, ":CommentPane focus<CR>", "gg", keys];

  test.each([
    ["gq", ["gqG"], "swap"],
    ["wrap", [":%Comment wrap<CR>"], "swap"],
    ["convert", [":Comment convert block<CR>"], "endcomment"],
    ["box", [":1,2Comment box<CR>"], "~~~"],
    ["typing in the prose layout", inPane("prose", `GA ${LONG} {{ heat }} #} end<Esc>`), "end #}"],
    ["a new paragraph in the prose layout", inPane("prose", `A<CR><CR>${LONG} More.<Esc>`), "More."],
    ["a new row in the aligned layout", inPane("aligned", "A<CR>More.<Esc>"), "{# More. #}"],
  ])("prints the same page after %s", async (_, keys, made) => {
    await editor.open("a.html", PAGE);
    await editor.command("setlocal filetype=htmldjango textwidth=40");
    await editor.type(...keys);
    const lines = await editor.lines();
    expect(await editor.said()).toEqual([]);
    expect(lines).not.toEqual(PAGE);
    expect(lines.join("\n")).toContain(made);
    expect(wordsOnPage(lines)).toEqual(["hot", "kiln"]);
  });

  test.each(["gcG", "gbG", ":%Comment box<CR>"])("prints nothing after %s", async (keys) => {
    await editor.open("a.html", PAGE);
    await editor.command("setlocal filetype=htmldjango");
    await editor.type(keys);
    expect(wordsOnPage(await editor.lines())).toEqual([]);
  });
});

describe("Svelte's compiler", () => {
  const JUDGES = join(ROOT, "test/judges/");
  needs(join(JUDGES, "node_modules/svelte"));

  /** The names that the compiled component still uses. */
  function namesLeft(lines) {
    const { compile } = createRequire(JUDGES)("svelte/compiler");
    const { code } = compile(lines.join("\n"), { generate: "server" }).js;
    return [...new Set(code.replace(/\/\/.*/g, "").match(/\bname\d+/g))].sort();
  }

  const COMPONENT = [
    "<Rack",
    "  name1",
    '  size="big {name2}"',
    "  pots={[",
    '    { glaze: name3, mark: "}" },',
    "  ]}",
    "  fire={() => {",
    "    name4(/'/);",
    "  }}",
    '  label="{join(',
    "    name5,",
    '  )}"',
    ">",
    "  It's {name6}",
    "  {#if heat",
    "    && name7",
    "  }",
    "    <b>{name8}</b>",
    "  {/if}",
    "</Rack>",
  ];
  const rows = COMPONENT.flatMap((line, row) => (/name\d/.test(line) ? [row] : []));

  test("sees nothing of a line after gcc, and gcc brings it back", async () => {
    await editor.open("a.svelte", COMPONENT);
    expect(namesLeft(COMPONENT)).toHaveLength(rows.length);
    for (const row of rows) {
      await editor.type(`${row + 1}Ggcc`);
      expect(namesLeft(await editor.lines()), COMPONENT[row]).toEqual(namesLeft(COMPONENT.toSpliced(row, 1)));
      await editor.type("gcc");
      expect(await editor.lines()).toEqual(COMPONENT);
    }
  });

  test.each(["gcAnote<Esc>", "gcOnote<Esc>"])("takes a new comment on each line, by %s", async (keys) => {
    await editor.open("a.svelte", COMPONENT);
    for (let line = COMPONENT.length; line > 0; line--) await editor.type(`${line}G${keys}`);
    const lines = await editor.lines();
    expect(lines.join().match(/note/g)).toHaveLength(COMPONENT.length);
    expect(namesLeft(lines)).toEqual(namesLeft(COMPONENT));
  });
});
