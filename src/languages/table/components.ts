/** Components that have script among their markup: Vue, Svelte and Astro. */
import { htmlComment, slashes, slashStar, spacedJsxComment } from "../forms.js";
import { frontMatter } from "../front-matter.js";
import type { Form, Language, Region, Table } from "../language.js";
import { delimited, token } from "../regions.js";
import {
  attribute,
  attributeValues,
  bracketed,
  htmlRegions,
  rawElements,
  type StartTag,
  tagHolding,
  wholeElements,
} from "./elements.js";
import { html, htmlDirectives } from "./html.js";
import { scanned as javascript } from "./javascript.js";

/** A line that was commented out while the line above it was, and so had the page's comment then. */
const PAGE_COMMENT = /^<!--/;

function scriptIn(name: string): Language {
  return { ...javascript, name: "typescript", partOf: { name, lines: PAGE_COMMENT } };
}

/** A start tag where `forms` may stand between the attributes. */
function startTag(name: string, forms: readonly Form[], regions: readonly Region[]): StartTag {
  return tagHolding({ name, forms, regions, directives: javascript.directives, partOf: { name, lines: PAGE_COMMENT } });
}

const vueScript = scriptIn("vue");
/** The HTML is read first, so these end at their closers even inside a string of the script. */
const vueMustaches = delimited(/\{\{/g, () => "\\}\\}", { embeds: () => vueScript });
const vueDirective = delimited(/(?<![^ \t])(?:v-|[:@#])[^ \t="'>]*=(["'])/g, ([, quote]) => quote!, {
  embeds: () => vueScript,
});
/** A block of a Vue file in another language. It ends at the start of a line, since templates nest. */
const vueBlock = delimited(
  /^<(?!script|style)([\w-]+)[^>]*\slang=["'](?!html)\w+["'][^>]*>$/g,
  ([, name]) => `^</${name}>`,
  { name: "block", embeds: (tagText) => attribute(tagText, "lang") },
);
/** An element whose content is plain text to the compiler, because of the attribute `name`. */
function uncompiled(name: string): Region {
  const open = new RegExp(`<([\\w.-]+)[^<>]{0,500}\\s${name}(?![\\w-])[^<>]*(?<!/)>`, "g");
  return delimited(open, ([, element]) => `</${element}\\b`, { name: "raw element" });
}

const svelteScript = scriptIn("svelte");
const svelteExpression = bracketed(/\{/g, "{", () => svelteScript);
const svelteValues = [...attributeValues.map((value) => ({ ...value, inner: [svelteExpression] })), svelteExpression];
/** A value may stand unquoted, as in `href=//a/*`. */
const betweenAttributes = (form: Form): Form => ({
  ...form,
  find: new RegExp(`(?<![^ \\t"'}])${form.find.source}`, "g"),
});
const svelteTag = startTag("svelte", [slashes, slashStar].map(betweenAttributes), svelteValues);

const astroExpression = bracketed(/\{/g, "{", () => astroScript);
const astroValues = [...attributeValues, delimited(/`(?<==`)/g, () => "`"), astroExpression];
const astroTag = startTag("astro", [spacedJsxComment], astroValues);
const astroForms = [htmlComment, { ...spacedJsxComment, readOnly: true }];
const astroRaw = [uncompiled("is:raw"), ...rawElements(astroTag)];
/** The content of an element in an expression. */
const astroContent: Language = {
  name: "astro",
  forms: astroForms,
  regions: [...astroRaw, ...wholeElements("<", astroTag, () => astroContent), astroExpression],
  directives: htmlDirectives,
  partOf: { name: "astro", lines: /^/ },
};
const astroScript: Language = {
  ...scriptIn("astro"),
  forms: [...javascript.forms, { ...htmlComment, readOnly: true }],
  // After a name or a bracket, `<` starts the arguments of a type.
  regions: [...javascript.regions, ...astroRaw, ...wholeElements("<(?<![\\w$)\\]]<)", astroTag, () => astroContent)],
};

export const components: Table = {
  vue: {
    ...html,
    regions: [...htmlRegions([...attributeValues, vueDirective]), vueMustaches, vueBlock, uncompiled("v-pre")],
  },
  svelte: {
    ...html,
    regions: [...rawElements(svelteTag), svelteTag(/<[A-Za-z]/g), svelteExpression, token(/\{\/\w+\s*\}/g)],
  },
  astro: {
    ...html,
    forms: astroForms,
    regions: [...astroRaw, astroTag(/<[A-Za-z]/g), astroExpression],
    atTop: frontMatter({ "---": "typescript" }),
  },
};
