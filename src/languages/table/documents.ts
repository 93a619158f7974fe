/** Typesetting, music, and the templates of web frameworks. */
import { alone, block, htmlComment, line, percent, slashes, slashStar, spaced } from "../forms.js";
import type { Form, Table } from "../language.js";
import { delimited, double, long, raw, token } from "../regions.js";
import { firstColumn, spacedSlashStar } from "./loose.js";

/** A template of any kind of text, where quotes mean nothing. */
const template = (...forms: Form[]) => ({ forms, regions: [] });
const escaped = token(/\\./g);

export const documents: Table = {
  lilypond: {
    forms: [spaced("%"), block("%{", "%}")],
    // A `%` in a name of Scheme is no comment.
    regions: [long(double), escaped, token(/#\([^"]*\)/g)],
  },
  abc: { forms: [percent], regions: [escaped, token(/"[^"]*"/g)], directives: /^%%|^%abc/ },
  chordpro: { forms: [firstColumn("#")], regions: [] },
  ist: { forms: [percent], regions: [long(double), token(/'\\?.'/g)] },
  rhelp: { forms: [percent], regions: [escaped], prose: true },
  sile: { forms: [alone("%")], regions: [], prose: true },
  txt2tags: { forms: [firstColumn("%")], regions: [], directives: /^%[!%]/, prose: true },
  lout: { forms: [line("#")], regions: [double], prose: true },
  "catalog sgmldecl": {
    forms: [block("--", "--", { find: /(?<![^ \t])--/g })],
    regions: [long(raw('"')), long(raw("'"))],
  },
  cf: {
    forms: [block("<!---", "--->", { nests: true, style: "spread", forbids: htmlComment.forbids })],
    regions: [
      delimited(/<cfscript>/gi, () => "</(?:cfscript|CFSCRIPT)>", { name: "script", embeds: () => "cfscript" }),
    ],
  },
  cfscript: { forms: [slashes, slashStar], regions: [long(raw('"')), long(raw("'"))] },
  mako: template(alone("##"), block("<%doc>", "</%doc>", { style: "spread", readOnly: true })),
  "cheetah htmlcheetah velocity": {
    forms: [alone("##"), block("#*", "*#", { find: /(?<![^ \t>])#\*/g })],
    regions: [long(raw("#[[", "]]#"))],
  },
  webmacro: template(alone("##")),
  mason: template(
    firstColumn("% #", { doc: undefined }),
    block("<%doc>", "</%doc>", { style: "spread", readOnly: true }),
  ),
  dtml: template(block("<dtml-comment>", "</dtml-comment>", { style: "spread" })),
  "tt2 tt2js": template(block("[%#", "%]")),
  vento: template(block("{{#", "#}}")),
  latte: template(block("{*", "*}")),
  soy: {
    forms: [spaced("//"), spacedSlashStar],
    regions: [long(raw("{literal}", "{/literal}"))],
    directives: /^\/\*\*/,
  },
  wml: { ...template(alone("#")), directives: /^#(?:use|include|depends)\b/ },
};
