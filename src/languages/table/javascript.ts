/** JavaScript and its kin. */
import { javascriptDirectives, jsdocTypes } from "../directives.js";
import { slashes, slashStar } from "../forms.js";
import type { Grammar, Table } from "../language.js";
import { delimited, double, holding, interpolation, long, quoted, regexLiteral, single } from "../regions.js";

/** The start of a template that has one of `tags`, a pattern source, as its tag or in a comment before it. */
function tagged(tags: string): RegExp {
  return new RegExp(`\`(?<=(?:\\b(?:${tags})(?:<[^\`]*>)?|/\\* ?(?:${tags}) ?\\*/) ?\`)`, "iy");
}

export const scanned = {
  forms: [{ ...slashes, certain: false, endsAt: /[\u2028\u2029]/g }, slashStar],
  regions: [double, single, long(quoted("`", { inner: [interpolation("${")] })), regexLiteral],
  directives: javascriptDirectives,
  holds: holding({
    html: tagged("html|svg|template:"),
    css: tagged("css|keyframes|createGlobalStyle|styled[.(][^`]*|styles: ?\\[?"),
    graphql: tagged("gql|graphql"),
    sql: tagged("sql"),
    glsl: tagged("glsl"),
    handlebars: tagged("hbs"),
  }),
};

function parsed(name: string, jsx: boolean) {
  const grammar: Grammar = {
    name,
    jsx,
    literals: {
      string: "string",
      template_string: "string",
      template_literal_type: "string",
      regex: "regular expression",
    },
    code: ["template_substitution", "template_type"],
  };
  return { ...scanned, grammar };
}

/** The compiler may leave such a declaration out of what it emits. */
const internal = /@internal\b/;

export const javascriptFamily: Table = {
  "javascript javascriptreact": { ...parsed("javascript", true), types: jsdocTypes },
  typescript: { ...parsed("typescript", false), types: internal },
  typescriptreact: { ...parsed("tsx", true), types: internal },
  // Its strings may take several lines.
  qml: { ...scanned, regions: [long(double), long(single), ...scanned.regions.slice(2)] },
  "javascript.glimmer typescript.glimmer": {
    ...scanned,
    regions: [...scanned.regions, delimited(/<template\b[^>]*>/g, () => "</template>", { embeds: () => "glimmer" })],
  },
};
