/** The settings of daemons and desktop tools. In most, a marker after a value is a part of the value. */
import { alone, apart, block, line, slashes, slashStar, spaced } from "../forms.js";
import type { Table } from "../language.js";
import { backslashContinuation as continuation, closedQuotes, delimited, double, long, token } from "../regions.js";
import { firstColumn } from "./loose.js";

export const settings: Table = {
  [[
    "apachestyle autopkgtest cmusrc codeowners conkyrc ecd esmtprc exim exports gkrellmrc goaccess hxml inittab",
    "lf lss msmtp pcap pfmain psf ptcap ratpoison remind skhd tup upstart wks",
    "gentoo-package-keywords gentoo-package-mask gentoo-package-use paludis-use-conf",
  ].join(" ")]: { forms: [alone("#")], regions: [], continuation },
  "elmfilt hb ldapconf mbsync mbsyncrc pamenv pine sm sxhkdrc vgrindefs": { forms: [firstColumn("#")], regions: [] },
  "dhcpd dnsmasq gitolite gtkrc ipfilter lilo ntp ora pf privoxy spajson squid tli": {
    forms: [apart("#")],
    regions: [closedQuotes],
    continuation,
  },
  // A line that starts with a space goes on with the line above, and would join another if a comment went.
  ldif: { forms: [firstColumn("#")], regions: [], owners: [{ line: /^ /, above: true }] },
  snippets: {
    forms: [firstColumn("#")],
    regions: [delimited(/^(?:snippet|global) /g, () => "^end(?:snippet|global)\\b", { name: "snippet" })],
  },
  shader_test: {
    forms: [alone("#", { find: /#(?<=^[ \t]*#)(?![^ \t])/g })],
    regions: [],
    directives: /^# *(?:define|if|el|endif)/,
  },
  kivy: { forms: [alone("#")], regions: [], directives: /^#:/ },
  resolv: { forms: [firstColumn("#"), firstColumn(";")], regions: [] },
  ncf: { forms: [alone(";"), alone("#"), alone("REM")], regions: [] },
  nagios: { forms: [line(";", { find: /(?<!\\);/g }), alone("#")], regions: [closedQuotes] },
  "def povini wvdial": { forms: [alone(";")], regions: [] },
  asterisk: {
    forms: [line(";", { find: /(?<!\\);/g }), block(";--", "--;", { find: /(?<!\\);--(?!-)/g, readOnly: true })],
    regions: [],
  },
  gdresource: { forms: [alone(";")], regions: [long(double)] },
  iss: {
    forms: [alone(";"), alone("//")],
    regions: [
      delimited(/^\[code\]/gi, () => "^(?=\\[\\w+\\])", { name: "script", nextLine: true, embeds: () => "pascal" }),
    ],
    continuation,
  },
  aptconf: {
    forms: [spaced("//"), alone("#"), slashStar],
    regions: [double],
    directives: /^#(?:include|clear|x-apt-configure-index)\b/,
  },
  xkb: { forms: [slashes, alone("#")], regions: [double, token(/<[^<>\s]+>/g)] },
  rasi: { forms: [slashes, slashStar], regions: [double] },
  cmakecache: { forms: [alone("//"), alone("#")], regions: [] },
  "texmf slrnrc": { forms: [alone("%")], regions: [], continuation },
  virata: { forms: [spaced("%")], regions: [double] },
  ppd: { forms: [firstColumn("*%", { doc: undefined })], regions: [] },
  "rgb xpm2": { forms: [firstColumn("!", { find: /^!(?! XPM2)/g })], regions: [] },
  cvs: { forms: [firstColumn("CVS:", { doc: undefined })], regions: [], prose: true },
};
