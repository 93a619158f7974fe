/** Builders for the tags and elements of HTML, and for code that stands among them. */
import { literally } from "../../text/patterns.js";
import { anyCase } from "../directives.js";
import type { Language, Region } from "../language.js";
import { delimited, long, partnerOf, raw, token } from "../regions.js";

export const attributeValues = [long(raw('"')), long({ ...raw("'"), open: /'(?<==[ \t]*')/g })];
export const cdata = long(raw("<![CDATA[", "]]>", { name: "CDATA section" }));

/** Makes the region of a start tag from the pattern of its beginning. */
export type StartTag = (open: RegExp) => Region;

/** `inner` is what it may hold. */
export function tag(open: RegExp, inner: readonly Region[]): Region {
  return delimited(open, () => "/?>", { name: "tag", inner });
}

/** For a tag whose inside is a `language` of its own, because comments may stand between its attributes. */
export function tagHolding(language: Language): StartTag {
  return (open) => delimited(open, () => "/?>", { embeds: () => language, closesInCode: true });
}

/** What follows the start tag of the element `name`, up to `endTag`, a pattern source. */
function content(name: string, endTag: string, options: Partial<Region>): Region {
  return delimited(/(?!)/g, () => endTag, { name: `${name} element`, notAfter: "/>", ...options });
}

export function attribute(tagText: string, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*["']?([\\w/+-]+)`, "i").exec(tagText)?.[1]?.toLowerCase();
}

function scriptLanguage(tagText: string): string | undefined {
  const type = attribute(tagText, "type") ?? attribute(tagText, "language") ?? "module";
  if (/json|importmap/.test(type)) return "json";
  if (/template|html/.test(type)) return "html";
  const named = /(?:java|ecma|type|coffee|vb)script/.exec(type)?.[0];
  return attribute(tagText, "lang") ?? named ?? (/module|jscript|babel|jsx/.test(type) ? "js" : undefined);
}

function styleLanguage(tagText: string): string {
  return attribute(tagText, "lang")?.replace("postcss", "css") ?? "css";
}

/** An element whose content is not markup. */
function rawElement(name: string, startTag: StartTag, embeds?: Region["embeds"]): Region {
  const body = content(name, `</${anyCase(name)}\\b`, { embeds });
  return { ...startTag(new RegExp(`<${name}(?![\\w-])`, "gi")), body };
}

export function rawElements(startTag: StartTag): Region[] {
  return [
    rawElement("script", startTag, scriptLanguage),
    rawElement("style", startTag, styleLanguage),
    rawElement("textarea", startTag),
    rawElement("xmp", startTag),
    token(/<title>[^<]*<!--.*?<\/title>/g),
    cdata,
  ];
}

/** `inner` is what a tag may hold. */
export function htmlRegions(inner: readonly Region[]): Region[] {
  return [...rawElements((open) => tag(open, inner)), tag(/<[A-Za-z]/g, inner)];
}

/** Code from `open` up to the partner of `bracket`. Brackets in its strings and comments do not count. */
export function bracketed(open: RegExp, bracket: string, language: Region["embeds"]): Region {
  return delimited(open, () => literally(partnerOf(bracket)), {
    nest: () => literally(bracket),
    embeds: language,
    closesInCode: true,
  });
}

const VOID = "(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)";

/**
 * Elements that are followed to their end tags, where code goes on after them. `start` is the pattern source of their
 * `<`, and `language` gives the one between the tags.
 */
export function wholeElements(start: string, startTag: StartTag, language: () => Language): Region[] {
  const body = ([, name = ""]: RegExpExecArray) =>
    content(name, `</${literally(name)}(?![\\w.:-])>?`, { embeds: language, closesInCode: true });
  return [
    startTag(new RegExp(`${start}${VOID}(?![\\w.:-])`, "g")),
    { ...startTag(new RegExp(`${start}(?:([A-Za-z][\\w.:-]*)|(?=>))`, "g")), body },
  ];
}
