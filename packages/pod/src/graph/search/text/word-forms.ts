import { stemmer } from "stemmer";

/**
 * Which words of the index count as forms of a word that was typed. The index keeps words as they were written, so
 * this can change without a new index. Beyond English, two words are related if they start alike.
 */

/** Irregular English forms, which a stemmer misses. Those that are common words in their own right are left out. */
const IRREGULAR = `become became,begin began begun,break broke broken,bring brought,build built,buy bought,catch caught,
  child children,choose chose chosen,come came,draw drew drawn,drink drank drunk,drive drove driven,eat ate eaten,
  fall fell fallen,feed fed,feel felt,fight fought,find found,fly flew flown,foot feet,forget forgot forgotten,
  freeze froze frozen,get got gotten,give gave given,go goes went gone,grow grew grown,hear heard,hide hid hidden,
  hold held,keep kept,know knew known,lead led,leave left,lend lent,lose lost,make made,man men,mean meant,meet met,
  mouse mice,pay paid,person people,ride rode ridden,run ran,say said,see saw seen,seek sought,sell sold,send sent,
  shoot shot,sing sang sung,sit sat,sleep slept,speak spoke spoken,spend spent,stand stood,steal stole stolen,
  swim swam,take took taken,teach taught,tell told,think thought,throw threw thrown,tooth teeth,
  understand understood,wake woke,wear wore worn,win won,woman women,write wrote written,die dying`
  .split(",")
  .map((group) => group.trim().split(" "));
const BASE_OF = new Map(IRREGULAR.flatMap((group) => group.map((form) => [form, group[0] as string])));
const GROUP_OF = new Map(IRREGULAR.map((group) => [stemmer(group[0] as string), group]));

/** Arabic writes its article, and the small words before it, as part of the next word. */
const ARABIC_STARTS = ["وبال", "وال", "بال", "كال", "فال", "لل", "ال", "و", "ب", "ل"];
const ARABIC_ARTICLE = /^(?:و?ب?ال|كال|فال|لل)(?=.{3})/;

/** So does Hebrew. */
const HEBREW_STARTS = ["וה", "שה", "מה", "וב", "ול", "ה", "ו", "ב", "ל", "מ", "ש", "כ"];
const HEBREW_ARTICLE = /^ו?ה(?=.{3})/;
/** Korean writes a particle as part of the word before it. */
const KOREAN_PARTICLE = /(?<=.)(?:에서|으로|[이가은는을를에의도와과로])$/;

/** How near a word is to the one typed. */
export const SAME = 0;
export const INFLECTED = 1;
export const RELATED = 2;

export interface Forms {
  /** Every form begins with one of these. */
  starts: string[];
  /** Or is one of these. */
  whole: string[];
  nearness(word: string): number | undefined;
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

const englishStem = (word: string): string => stemmer(BASE_OF.get(word) ?? word);

/** Whether two words differ only in a short ending, after a start that is long enough to tell. */
function differInEnding(a: string, b: string, shortest: number): boolean {
  const shared = sharedLength(a, b);
  const longer = Math.max(a.length, b.length);
  return (
    shared >= shortest &&
    longer - shared <= (shared >= 5 ? 3 : 2) &&
    Math.min(a.length, b.length) - shared <= shared - shortest
  );
}

/** `isUnfinished` is for the last word of a query, which may still be being typed. */
export function formsOf(typed: string, language: string, isUnfinished: boolean): Forms {
  // Numbers, letters and names such as C++ have no other forms, and neither has any Vietnamese word.
  if (/\d|^.$|[+#]$/u.test(typed) || language === "vi") {
    const isOpen = isUnfinished && typed.length > 2;
    return {
      starts: isOpen ? [typed] : [],
      whole: isOpen ? [] : [typed],
      nearness: (word) => (word === typed ? SAME : RELATED),
    };
  }
  const isArabic = /^\p{sc=Arabic}/u.test(typed);
  const isHebrew = /^\p{sc=Hebrew}/u.test(typed);
  const bare = typed.replace(isArabic ? ARABIC_ARTICLE : HEBREW_ARTICLE, "");
  // A Korean syllable holds as much as two or three letters.
  const [shortest, related] = /^\p{sc=Hangul}/u.test(bare) ? [1, 2] : [3, isArabic ? 4 : 5];
  const stem = language === "en" && /^[a-z]+$/.test(bare) ? englishStem(bare) : undefined;
  const group = (stem && GROUP_OF.get(stem)) || [];
  const start = stem
    ? stem.slice(0, Math.min(related, Math.max(2, stem.length - (/[ie]$/.test(stem) ? 1 : 0))))
    : bare.slice(0, Math.min(related, Math.max(shortest, bare.length - 2)));
  const nearnessOf = (word: string): number | undefined => {
    if (word === bare) return SAME;
    if (stem ? englishStem(word) === stem : differInEnding(word, bare, shortest)) return INFLECTED;
    if (word.replace(KOREAN_PARTICLE, "") === bare.replace(KOREAN_PARTICLE, "")) return INFLECTED;
    const shared = sharedLength(word, bare);
    const completes = shared === bare.length && (isUnfinished || shared >= 4);
    return shared >= related || completes ? RELATED : undefined;
  };
  if (!isArabic && !(isHebrew && bare.length >= 3)) {
    const starts = bare.startsWith(start) ? [start] : [start, bare.slice(0, related)];
    return {
      starts,
      whole: group.filter((form) => !starts.some((known) => form.startsWith(known))),
      nearness: nearnessOf,
    };
  }
  const joined = ["", ...(isArabic ? ARABIC_STARTS : HEBREW_STARTS)];
  return {
    starts: joined.map((before) => before + start),
    whole: [],
    nearness: (word) => nearnessOf(word.slice(joined.find((before) => word.startsWith(before + start))?.length)),
  };
}
