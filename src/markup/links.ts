/** Where a link may lead. */
import { decodeHTMLStrict } from "entities/decode";

const ABSOLUTE = /^(?:https?:\/\/|mailto:)[^\s\p{C}]+$/iu;
/** It has no scheme and names no host. */
const RELATIVE = /^(?!\/\/)[^\s\p{C}:\\/?#]*(?:[/?#][^\s\p{C}\\]*)?$/u;
/** `Tray`, `belt::Tray`, `fn@weigh`, `weigh()`, or a path that only the doc tool can complete. */
const NAME_IN_CODE = /^`?(?:\w+@)?(?:\w+(?:\(\)|!)?|[\w<>]*::[\w:<>#.()!-]+)`?$|^\{@docRoot\}/;

export function absoluteUrl(text: string): string | undefined {
  return ABSOLUTE.test(text) ? text : undefined;
}

/** Nothing if no link may lead there, and no URL if it is a name in the code. */
export function destinationOf(written: string): { url?: string } | undefined {
  const target = decodeHTMLStrict(written.replace(/^<(.*)>$/, "$1"));
  if (NAME_IN_CODE.test(target)) return {};
  return ABSOLUTE.test(target) || RELATIVE.test(target) ? { url: target } : undefined;
}

/** References match whatever their case, spacing and backticks. */
export function referenceKey(label: string): string {
  return label.replaceAll("`", "").replace(/\s+/g, " ").trim().toLowerCase();
}
