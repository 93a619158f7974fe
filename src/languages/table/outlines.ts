/** Templates and style sheets whose blocks, comments included, end with their indent. */
import { alone, indentedBodies, slashes, slashStar } from "../forms.js";
import type { Region, Table } from "../language.js";
import { indented, long, outdent, raw } from "../regions.js";
import { scss } from "./css.js";

/** The lines under `open`, in the language that its first word names. Text of any other kind holds no comment. */
function filter(open: RegExp): Region {
  const embeds = (opener: string) =>
    /\b(?:javascript|coffee(?:script)?|css|s[ac]ss|less|stylus|ruby)\b/.exec(opener)?.[0];
  return indented(open, { embeds });
}

function embedding(open: RegExp, language: string): Region {
  return indented(open, { embeds: () => language });
}

/** Pug's lines of attributes, from an opening parenthesis that ends its line. */
const attributes = long({ ...raw("(", ")", { name: "tag", nest: () => "\\(" }), open: /\((?<=^[ \t]*[\w.#+-]+\()$/g });

export const outlines: Table = {
  pug: {
    forms: [alone("//-", { doc: undefined }), alone("//")],
    regions: [
      embedding(/^[ \t]*(?:script(?:\((?!.*type=.(?!module|text\/javascript)).*\))?\.|-)[ \t]*$/g, "javascript"),
      embedding(/^[ \t]*style(?:\(.*\))?\.[ \t]*$/g, "css"),
      filter(/^[ \t]*(?::\w.*|[\w.#-]*(?:\(.*\))?\.[ \t]*$)/g),
      attributes,
    ],
    under: indentedBodies(/^[ \t]*\/\/(?!-? ?\[if )/),
    directives: /^\/\/ ?\[?if (?:lt |lte |gt |gte )?IE/,
  },
  haml: {
    forms: [alone("-#", { doc: undefined }), alone("/")],
    regions: [filter(/^[ \t]*:\w+[ \t]*$/g)],
    under: indentedBodies(/^[ \t]*(?:-#|\/(?!!?\[))/),
    directives: /^\/!?\[/,
  },
  slim: {
    forms: [alone("/", { doc: /\/*!?/y })],
    regions: [filter(/^[ \t]*\w+:[ \t]*$/g), indented(/^[ \t]*[|'].*/g)],
    under: indentedBodies(/^[ \t]*\/(?!\[)/),
    directives: /^\/\[/,
  },
  sass: {
    ...scss,
    // A block that `gb` put around lines of one indent would end after the first.
    forms: [slashes, { ...slashStar, closer: (opener) => `\\*/|${outdent(opener)}`, readOnly: true }],
    under: indentedBodies(/^[ \t]*\/\//),
  },
};
