import { wordsOf } from "./words.ts";

/**
 * Stop words for queries. They are rare in notes, so IDF alone would weigh them heavily. Published lists also hold
 * words that people search for, such as "work", "home" and "computer", so these are kept to articles, pronouns,
 * auxiliaries, prepositions and question words. A foreign word that is also an English one, such as "war" or "door", is
 * left out unless it is a question word.
 */
const LISTS = {
  en: `a about all also am an and any are as at be been being both but by can could d did didn do does doesn doing don
    for from had has have having he her hers him his how i if in into is it its ll many me might much my of on or our re
    s shall she should so some t than that the their them then there these they this those to us ve was we were what
    when where which while who whom whose why will with would you your`,
  de: `aber als am an auch auf aus bei bis das dass dem denen der deren des dessen diese diesem diesen dieser
    dieses du durch ein eine einem einen einer eines er es für gab gibt habe haben hatte hatten ich ihr ihre ihrem
    ihren ihrer im in ist kann können konnte mein meine meinem meinen meiner mich mir mit nach oder sein seine seinem
    seinen seiner sich sie sind so über um und uns viel viele vielen vom von wann waren warum was welche welchem
    welchen welcher welches wem wen wenn wer werden weshalb wessen wie wieso wir wird wo wodurch wofür woher wohin womit
    woraus worauf wovon wozu wurde wurden zu zum zur`,
  es: `a al como cuál cuáles cuando cuánta cuántas cuánto cuántos de del dónde el ella ellos en entre eran es esa
    ese esta están este fue fueron ha había han he hizo la las le les lo los me mi mis o para por que quién quiénes
    se ser sobre su sus un una unas unos y yo`,
  fr: `a ai au aux avec c ce ces cette combien comment d dans de des du elle elles en est et étaient était être il ils j
    je l la laquelle le lequel les leur leurs m ma me mes mon n ne nous on ont ou par pourquoi qu quand que quel
    quelle quelles quels qui quoi s sa se ses sont sur t un une vous y`,
  pt: `a ao aos as com como da das de do dos e ela ele em eu foi foram meu minha na nas no nos o onde os ou para pela
    pelo por quais qual quando quantas quanto quantos que quem são se seu sobre sua um uma`,
  it: `a al alla che chi come cosa da dal dei del della delle di dove e gli ha hanno ho i il in l la le lo mia mio
    nel nella o per perché qual quale quali quando quante quanti quanto si sono su sua suo un una uno`,
  nl: `aan als bij dat de dit een en er had heb hebben heeft het hij hoe hoeveel ik in is mijn naar of om op
    te van voor waar waarom wanneer waren was wat welk welke werd wie wordt ze zijn`,
  ro: `a ai al ale au când care câte câți ce cea cel cine cu cum de din este fost în la lui o pe pentru s sa sau se
    și sunt un unde unei unui`,
  pl: `a był była było co czy czym dlaczego do gdzie i ile jak jaka jaki jakie jest kiedy kto która które który na o od
    po są się to w z za że`,
  ru: `а был была были было быть в во где для до его ее же за зачем и из или их к как какая какие каким какими каких
    каков какова каково каковы какого какое какой каком какую кем когда кого кому который кто куда ли мне мой моя на о об
    он она они от по почему при с сколько со у чего чем чему что это я является`,
  el: `από για είναι ένα ένας η ήταν και με μια να ο οι ποια ποιες ποιο ποιοι ποιον ποιος ποιου πόσα πόσες πόσο πόσοι πότε
    που πώς σε στα στη στην στις στο στον τα τη την της τι τις το τον του τους των γιατί`,
  tr: `bir bu da de hangi hangisi hangisidir için ile kaç kadar kim kimdi kimdir kimin mi mu nasıl ne neden nedir nelerdir
    nerede neydi neyi nin nun olan olarak ve veya`,
  ar: `أن أو أي أين إلى التي الذي على عن في كان كانت كم كيف لماذا ما ماذا متى مع من هذا هذه هل هو هي و`,
  hi: `इस एक और कब कहाँ कहां का कि कितना कितनी कितने किया किस किसके किसने किसे की के कैसे को कौन क्या क्यों गया था थी थे ने पर में लिए सा सी से है हैं`,
  vi: `ai bao các của đã được gì khi là một nào nhiêu những sao thế trong và với`,
};

/** In scripts without spaces, these are cut out of a question. */
export const UNSPACED_QUESTION_WORDS =
  /为什么|為什麼|什么时候|什么|什麼|怎么样|怎么|怎麼|怎样|如何|多少|哪[一些个個里裡种位]*|[谁誰吗嗎呢]|ですか|ますか|どこ|いつ|なぜ|อะไร|เท่าไ(?:หร่|ร)|เท่าใด|อย่างไร|เมื่อ(?:ไหร่|ไร|ใด)|ที่ไหน|ใคร|ทำไม/g;

/** Two words with letters that no other language has. */
const VIETNAMESE = /[ơư\u1ea2-\u1ef7].* .*[ơư\u1ea2-\u1ef7]/;

let languages: [string, Set<string>][] | undefined;

/**
 * The language whose function words a query has the most of, English if none has more, and those words. One word in
 * Latin letters is evidence only in a whole question: "come" and "care" ask something in Italian and Romanian.
 */
export function languageOf(words: string[], query = ""): { name: string; functionWords: Set<string> } {
  languages ??= Object.entries(LISTS).map(([name, list]) => [name, new Set(wordsOf(list).map((word) => word.text))]);
  const isQuestion = words.length > 3 && query.trimEnd().endsWith("?");
  const counted = languages.map(([name, functionWords]) => {
    const found = [...new Set(words)].filter((word) => functionWords.has(word));
    const isEvidence = found.length > 1 || isQuestion || !/^[a-z]/.test(found[0] ?? "a");
    return {
      name,
      functionWords,
      count: name === "vi" && VIETNAMESE.test(query) ? Infinity : isEvidence ? found.length : 0,
    };
  });
  return counted.reduce((best, next) => (next.count > best.count ? next : best));
}
