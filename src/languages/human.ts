/** The words of human languages that show where a sentence ends or goes on. */
import { oneOf } from "./docs/dialect.js";

/** No sentence and no title ends with one of these English, German or Russian words. */
export const NEEDS_MORE = new RegExp(
  `(?:^|[ (])${oneOf(`a [Tt]he and or nor but of than whose which whether because unless although its their our your
    every e\\.g\\. i\\.e\\. via der dem des eine[mnrs]? und oder von für zum zur и или в на для из по что чтобы`)}$`,
);
/** Few do with one of these. */
export const MOSTLY_NEEDS_MORE = new RegExp(
  `(?:^| )${oneOf(`an in on at to by for from with without into as is are was were be been has have will would can may
    must should that this these each any if when where while so not we see like uses?`)}$`,
);
/** Hardly a line of English prose is without one of these, and hardly a command has one. */
export const SMALL_WORD = new RegExp(
  `(?:^| )${oneOf(`an? the and or but of to in on at by for from with as is are was be has have will can if when so not no
    it its we you they this that these those which than then there`)}(?: |$)`,
);
const PREPOSITION = oneOf("in on at for if when where after before over under through between about via within");
const DETERMINER = oneOf("the an? all any each every this these those our your its it");
/** A capital that no name accounts for: a common first word, or a verb before its object. */
export const NEW_SENTENCE = new RegExp(
  `^(?:${oneOf(`The This That These Those There It Its If When We You An? In On For To But And Otherwise Note See Also
    Only Do Don't Use Returns? Defaults? No Not All Each Must Should May Can Will Is Then So As Since`)}\\b(?![-.(_])|[A-Z][a-z]+ ${DETERMINER} )`,
);
/** Few notes start with one of these. */
export const LINKS_BACK = new RegExp(
  `^${oneOf("and or nor but of than which whose that to with without into from by as is are because so until unless before via in on")} `,
);
/** How a note starts if its writer uses no capitals: mostly, and also with a subject or a verb before its object. */
export const STARTS_NOTE = new RegExp(`^(?:${oneOf("there note see also otherwise however returns")} |\\S+: )`);
export const NEW_CLAUSE = new RegExp(
  `^(?:${oneOf("we it this what why how now don't make.sure")}\\b|\\S+ ${oneOf(`is are does has should will must`)} |(?!${PREPOSITION} |\\w+(?:ing|ed) )[a-z]+ ${DETERMINER} )`,
);
/** How a note with no full stop ends: in a bracket, a digit, a Japanese verb or loanword, or before Latin letters. */
export const ENDS_NOTE = /[\d)）るすたいうァ-ー]\n|\p{Lo}\n[A-Za-z]/u;

const SHORT_FORMS = {
  english: "cf vs viz approx resp Mrs? Ms Dr Prof St No Fig Eq Sec Ch Vol",
  german: "Abb Abs Bsp bspw bzgl bzw ca evtl gem ggf Hr inkl Kap Nr sog Str Tab [Vv]gl zzgl",
  russian: "[а-ю] англ гг гл им напр обл пер пп пр просп проф [Рр]ис [Сс]м ср ст стр табл тыс ул",
};
const GERMAN_ORDINAL = `${oneOf("[AaIi]m vom zu[mr] [Dd]e[mnrs] [Dd]as")} \\d+`;
/** As in "e.g" and "z. B". */
const DOTTED_LETTERS = "(?:\\p{L}\\. ?|\\w\\.)+[\\p{L}\\d]";
/** A full stop that ends no sentence, with what it shortens. */
export const ABBREVIATION = new RegExp(
  `(?:^|[ (["'«„])(?:\\p{Lu}|${DOTTED_LETTERS}|${GERMAN_ORDINAL}|${oneOf(Object.values(SHORT_FORMS).join(" "))})\\.$`,
  "u",
);
