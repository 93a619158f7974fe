/**
 * What a directive looks like, whichever tool reads it. No list of tools is ever whole, so these are the general rule,
 * and the lists hold only what has no shape.
 */
import { anyCase } from "./directives.js";
import { oneOf } from "./docs/dialect.js";

/** Any comment's marker, and its padding. Text that is indented further is an example, but for the surest shapes. */
const MARKER = String.raw`(?:[-#/*;%!<{(]{1,5}|["']|\.\.|@\*|::|REM|dnl)[ \t]{0,2}`;
/** The end of the text, with the closer of a block. */
const END = String.raw`(?:[ \t]*$|[ \t]*[-*#%]+[/>})]+$)`;

/** What people put before a colon, or write in capitals, for other people. */
const LABEL = anyCase(
  oneOf(`todo fixme xxx hack bug notes? nb ps warn warning caution attention important safety tip hint see refs? cf
    e\\.?g\\.? i\\.?e\\.? examples? usage defaults? step\\d* case else author date since version source from via
    returns? params? args? input output result expected actual format error debug info test
    https? mailto urn data file localhost`),
);
/** No sentence gets far without one of these. */
const SMALL_WORD = oneOf(`the an? is are was be been has have to of and or but for that this these with in into it its
  if when not we you will can should must as by from which so`);
const NO_SENTENCE = String.raw`(?!.* ${SMALL_WORD}(?![^ ,.]))(?!.*[\u2e80-\ud7ff])`;
/** The word goes on with a sentence or a statement. */
const NO_PUNCTUATION = String.raw`(?!\S*[,;.{](?: |$))`;

const TOOL = String.raw`(?!${LABEL}[: ])[A-Za-z][\w.-]*\w`;
const SWITCH = anyCase(oneOf("disable enable ignore suppress skip"));
const ON_OFF = anyCase(oneOf("on off"));
/** The name of a rule, which no word of a sentence looks like. */
const RULE = String.raw`[A-Za-z]*(?:[-_/.]\w|\d|[a-z][A-Z])`;

/** How most prose starts, and no shape does. Ruling it out first saves trying them all. */
const PLAIN_START = ` ?[A-Za-z][a-z']*,? (?!${SWITCH})`;
/** A tag of PHPDoc that gives a type, and stands among prose. */
const TYPE_TAG = "(?:phpstan|psalm|property|param|template)-(?!ignore|suppress)";

/** Pattern sources for the text after the marker, each under an example. */
const SHAPES: Readonly<Record<string, string>> = {
  "tool:word": String.raw`(?![A-Z][a-z]+:)${TOOL}:[A-Za-z](?!\w*\()${NO_PUNCTUATION}${NO_SENTENCE}`,
  "tool:disable for a reason": String.raw`[ \t]*${TOOL}:(?:[\w-]+-)?${SWITCH}\b`,
  "tool: key=value": String.raw`(?=[a-z])${TOOL}: +\$?[A-Za-z][\w.-]*=\S${NO_SENTENCE}`,
  "tool: off": String.raw`${TOOL}: ?(?:${ON_OFF}${END}|${SWITCH}(?:${END}|[-_=:[(]| ${RULE}))`,
  "tool ignore=rule": String.raw`${TOOL} ${SWITCH}(?:=| (?:next|start|stop|once)\b${NO_SENTENCE}| [A-Z]\w+:)`,
  "tool-disable": String.raw`[ \t]*(?!(?:re|un|auto|force|to)-)[a-z][\w-]*-(?:disable|enable|ignore|suppress)\b(?! ${SMALL_WORD} |[(,.;]| ?=)`,
  "tool-start": String.raw`[a-z]+-(?:start|end|next-line)${END}`,
  "some-tool off": String.raw`[a-z]+-[a-z-]+ (?:on|off|start|end)(?:${END}|:| +[-/(#]| \w+=)`,
  "@tool-word": String.raw`[ \t]*@(?!${TYPE_TAG})[a-z]+[-:][a-z](?!.*[;{]$)`,
  "+marker": String.raw`(?<!^/)\+[a-z][\w./-]+(?:[:=]|${END}| ${NO_SENTENCE}(?![-+*/=]))`,
  "!Marker": String.raw`(?:--- )?![A-Z][a-z]\w*${END}`,
  TOOL_OFF: String.raw`(?:[A-Z]+_)+(?:START|STOP|BEGIN|END|OFF|ON)${END}|(?:BEGIN|END)(?:_[A-Z]+)+${END}`,
};

/** Commented-out code that starts with capitals too: a Dockerfile's, a query's and a request's. */
const KEYWORD = oneOf(`RUN CMD ENV ARG ADD COPY USER WORKDIR EXPOSE VOLUME LABEL ENTRYPOINT HEALTHCHECK SELECT INSERT
  UPDATE DELETE CREATE DROP ALTER SET WHERE AND GET POST PUT`);
const CAPITALS = String.raw`(?!(?:${LABEL}|${KEYWORD})\b)[A-Z][A-Z\d_]+`;
/** More than words, and no assignment, call or statement. */
const ARGUMENTS = String.raw` +(?![-+*/|&:?]?=|[ ({<*&]|.*[;,{]$|[A-Za-z\xc0-\uffff ,.!']*$|.* (?:THE|THAT|IS|TO)\b)${NO_SENTENCE}`;

/** Those that their tools read only with no space after the marker, and that are unlike code that was commented out. */
const TIGHT = [
  String.raw`//(?!${LABEL}:)[a-z\d]+:[a-z](?!.*[;,{]$)`,
  String.raw`//${CAPITALS}${ARGUMENTS}`,
  String.raw`#${CAPITALS}:? +(?:--?[A-Za-z]|[a-z_]+ [a-z_]+=)`,
];

/** Each is tested on a line of a comment, from its marker on. */
export const tightShapes = new RegExp(`^(?:${TIGHT.join("|")})`);
export const directiveShapes = new RegExp(
  `^(?:${MARKER}(?!${PLAIN_START})(?:${Object.values(SHAPES).join("|")})|${TIGHT.join("|")}|(?:#|//)${CAPITALS}(?:$(?<=^\\W+[A-Z\\d]{4,})|${ARGUMENTS}))`,
);
