/** Configuration files. Many have no trailing comments: a marker after a value is part of the value. */
import { either, preprocessorLine } from "../directives.js";
import { alone, apart, hash, line, semicolon, slashes, slashStar, spaced } from "../forms.js";
import type { Table } from "../language.js";
import {
  backslashContinuation as continuation,
  closedQuotes,
  continuedLine,
  delimited,
  double,
  indented,
  long,
  raw,
  single,
  token,
  tripleDouble,
} from "../regions.js";
import { buildFiles } from "./build-files.js";
import { yaml } from "./yaml.js";

const escaped = token(/\\./g);
const loose = { forms: [apart("#")], regions: [closedQuotes], continuation };
/** Strings of several lines, whose quote starts a word. */
const wordStrings = [long({ ...double, open: /(?<![^ \t])"/g }), long({ ...single, open: /(?<![^ \t])'/g })];

export const configuration: Table = {
  ...buildFiles,
  yaml,
  toml: {
    forms: [hash],
    regions: [{ ...tripleDouble, close: () => '"{3,5}' }, delimited(/'''/g, () => "'{3,5}"), double, raw("'")],
    directives: /^#:schema /,
  },
  "dosini ini": { forms: [alone(";"), alone("#")], regions: [] },
  "systemd editorconfig cfg confini samba desktop": { forms: [alone("#"), alone(";")], regions: [], continuation },
  gitconfig: { forms: [semicolon, hash], regions: [double, escaped], continuation },
  jproperties: { forms: [alone("#"), alone("!")], regions: [continuedLine], continuation },
  "gitignore gitattributes dockerignore debcontrol": { forms: [line("#", { column: 0 })], regions: [] },
  // Neovim gives this filetype to any file that it does not know and that has a `#` near its top.
  conf: {
    ...loose,
    directives: either(preprocessorLine, /^#(?:include(?:dir)? |version \d|lang \w|import [<"]|\{)/),
  },
  "sshconfig sshdconfig hosts hostconf muttrc neomuttrc": loose,
  requirements: { ...loose, forms: [spaced("#")] },
  hyprlang: { ...loose, regions: [closedQuotes, token(/##(?<=\S.*##)/g)], directives: /^# hyprlang / },
  // `#0` is a user's number.
  sudoers: { ...loose, regions: [closedQuotes, token(/#include(?:dir)?[ \t]|#-?\d/g)] },
  tmux: {
    ...loose,
    forms: [apart("#", { splices: true })],
    regions: [closedQuotes, escaped, token(/#[{[(]|\bbind(?:-key)?(?: -[nr]| -T \S+)* #/g)],
  },
  nginx: {
    forms: [line("#", { find: /(?<![^ \t;{}])#/g })],
    regions: [
      ...wordStrings,
      indented(/_by_lua_block\b[^{]*\{[ \t]*$/g, {
        embeds: () => "lua",
        close: (opener) => `^${/^\s*/.exec(opener.input)![0]}\\}`,
      }),
      token(/_by_lua_block\b.*\}/g),
    ],
  },
  "apache crontab fstab i3config swayconfig kitty readline udevrules sysctl gdb robots": {
    forms: [alone("#")],
    regions: [],
    continuation,
  },
  sed: { forms: [alone("#")], regions: [continuedLine], directives: /^#n$/, continuation },
  cucumber: {
    forms: [alone("#")],
    regions: [delimited(/^[ \t]*("""|```)/g, ([, quotes]) => quotes!)],
    directives: /^# ?(?:language|encoding):/,
  },
  named: { forms: [slashes, hash, slashStar], regions: [long(double)] },
  bindzone: { forms: [semicolon], regions: [double, escaped] },
  "xdefaults xmodmap": { forms: [alone("!")], regions: [continuedLine], continuation },
  registry: { forms: [alone(";")], regions: [], continuation },
  po: { forms: [line("#", { column: 0 })], regions: [], directives: /^#[:,.|~]/ },
};
