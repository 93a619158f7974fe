/** What the words at the edges of a line say about its sentence. The lists of words only settle ties. */

const oneOf = (words: string) => `(?:${words.trim().split(/\s+/).join("|")})`;

/** No sentence and no title ends with one of these. */
const NEEDS_MORE = new RegExp(
  `(?:^|[ (])${oneOf(`a [Tt]he and or nor but of than whose which whether because unless although its their our your
    every e\\.g\\. i\\.e\\. via`)}$`,
);
/** Few do with one of these. */
const MOSTLY_NEEDS_MORE = new RegExp(
  `(?:^| )${oneOf(`an in on at to by for from with without into as is are was were be been has have will would can may
    must should that this these each any if when where while so not we see like uses?`)}$`,
);
const PREPOSITION = oneOf("in on at for if when where after before over under through between about via within");
const DETERMINER = oneOf("the an? all any each every this these those our your its it");
/** A capital that no name accounts for: a common first word, or a verb before its object. */
const NEW_SENTENCE = new RegExp(
  `^(?:${oneOf(`The This That These Those There It Its If When We You An? In On For To But And Otherwise Note See Also
    Only Do Don't Use Returns? Defaults? No Not All Each Must Should May Can Will Is Then So As Since`)}\\b(?![-.(_])|[A-Z][a-z]+ ${DETERMINER} )`,
);
/** Few notes start with one of these. */
const LINKS_BACK = new RegExp(
  `^${oneOf("and or nor but of than which whose that to with without into from by as is are because so until unless")} `,
);
/** How a note starts if its writer uses no capitals: with a subject, a label, or a verb before its object. */
const NEW_CLAUSE = new RegExp(
  `^(?:${oneOf("we it there this what why how note see also now don't make.sure otherwise however")}\\b|\\S+ ${oneOf(`is are does has should will must`)} |(?!${PREPOSITION} |\\w+(?:ing|ed) )[a-z]+ ${DETERMINER} |\\S+(?: \\S+)?: )`,
);
/** An initial, dotted letters as in "z. B.", a German ordinal, or a short form in English, German or Russian. */
const ABBREVIATION = new RegExp(
  `(?:^|[ (["'«„])(?:[\\p{Lu}а-ю]|(?:\\p{L}\\. ?|\\w\\.)+[\\p{L}\\d]|${oneOf("[AaIi]m vom zu[mr] [Dd]e[mnrs] [Dd]as")} \\d+|${oneOf(`cf vs viz approx resp Mrs? Ms Dr
    Prof St No Fig Eq Sec Ch Vol Abb Abs Bsp bspw bzgl bzw ca evtl gem ggf Hr inkl Kap Nr sog Str Tab [Vv]gl zzgl
    англ гг гл им напр обл пер пп пр просп проф [Рр]ис [Сс]м ср ст стр табл тыс ул`)})\\.$`,
  "u",
);
const PUNCTUATED = /[\p{Sentence_Terminal}:;：；…]["')\]*`»“”）」』]*$/u;
const LONGEST_WORD = 12;

/** Whether the line ends a sentence, or a clause that may stand alone. */
export function isPunctuated(text: string): boolean {
  const end = text.slice(-LONGEST_WORD);
  return PUNCTUATED.test(end) && !/\b(?:e\.g|i\.e|cf|vs)\.$/.test(end);
}

/** Whether a sentence ends anywhere in the line. Among `notes` in lower case, only a full stop shows that. */
export function holdsFullStop(text: string, notes: boolean): boolean {
  const ends = (notes ? /\.\)?$/.test(text) : isPunctuated(text)) && !/\.\.\W*$/.test(text);
  return ends || /\p{L}{2}\. +\p{Lu}|。/u.test(text);
}

export function startsSentence(text: string): boolean {
  return NEW_SENTENCE.test(text);
}

export function linksBack(text: string): boolean {
  return LINKS_BACK.test(text);
}

export function startsClause(text: string): boolean {
  return !linksBack(text) && NEW_CLAUSE.test(text);
}

/** Whether `above` cannot end its sentence, given the line `below` it. What `mayBeNote` can end as "turn it on" does. */
export function runsOn(above: string, below: string, mayBeNote = false): boolean {
  const end = above.slice(-LONGEST_WORD);
  return (
    /[,，、]$/.test(end) ||
    NEEDS_MORE.test(end) ||
    (!mayBeNote && MOSTLY_NEEDS_MORE.test(end) && !startsSentence(below))
  );
}

/** Whether the line starts with a small letter, or with one of a script that has no capitals. */
export function startsSmall(text: string): boolean {
  return /^[\p{Ll}\p{Lo}]/u.test(text);
}

/** Whether a sentence ends between the two texts. */
export function endsSentence(before: string, after: string): boolean {
  const end = before.slice(-2 * LONGEST_WORD);
  if (/[。！？][」』）]?$/.test(end)) return true;
  if (!/[.!?]["')\]*_»“”]*$/.test(end) || ABBREVIATION.test(end)) return false;
  return (
    /^["'(`*_[«„“]*[\p{Lu}`\p{sc=Hangul}]/u.test(after) && !(/ \p{L}\.$/u.test(` ${end}`) && /^\p{L}\./u.test(after))
  );
}
