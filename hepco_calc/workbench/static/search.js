// A search finds what is typed, or the start of each of its words in any of the texts, whatever the case or accents.

/** @param {string} text */
const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("ß", "ss");

/** @param {string} text */
const wordsIn = (text) => text.split(/[^\p{L}\p{N}]+/u);

/**
 * @param {string} sought
 * @param {string[]} texts
 */
export function isFound(sought, texts) {
  const whole = plain(texts.join(" "));
  const words = wordsIn(whole);
  const startsAWord = (/** @type {string} */ start) => words.some((word) => word.startsWith(start));
  return whole.includes(plain(sought).trim()) || wordsIn(plain(sought)).every(startsAWord);
}
