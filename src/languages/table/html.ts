/** HTML and XML. */
import { either, startingWith } from "../directives.js";
import { htmlComment, xmlComment } from "../forms.js";
import type { Table } from "../language.js";
import { delimited, long, raw } from "../regions.js";
import { attributeValues, cdata, htmlRegions, tag } from "./elements.js";

export const htmlDirectives = either(
  /^<!--(?:! |\[if |<!\[endif|#\w| \/?ko\b| \/?wp:| ?(?:more|truncate) ?-->)|<\?(?:php|=)/,
  startingWith(
    "(?:markdownlint|htmlhint|html-validate)-",
    "vale (?:on|off)",
    "(?:/?toc|/?TOC|tocstop|end(?:build|inject|bower)) ?-->",
    "(?:livebook|slide|element|ALL-CONTRIBUTORS-[A-Z]+):",
    "(?:START|END) doctoc",
    "[\\w-]+:(?:start|end)\\b",
    "google(?:on|off):",
    "omit (?:in|from) toc",
  ),
);
export const html = { forms: [htmlComment], regions: htmlRegions(attributeValues), directives: htmlDirectives };

const mustaches = delimited(/\{\{/g, () => "\\}\\}", { name: "expression" });

export const htmlFamily: Table = {
  html,
  htmlangular: { ...html, regions: [...html.regions, mustaches] },
  // Served as HTML, a script runs even if an XML comment is around it.
  xhtml: { ...html, forms: [xmlComment] },
  "xml xsd xslt svg ant docbk sgml dtd ps1xml plist wsdl rss": {
    forms: [xmlComment],
    regions: [
      cdata,
      long(raw("<?", "?>", { name: "processing instruction" })),
      tag(/<!(?:ENTITY|ATTLIST)/g, [long(raw('"')), long(raw("'"))]),
      tag(/<[A-Za-z]/g, attributeValues),
    ],
  },
};
