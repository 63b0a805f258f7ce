// A search finds every word that is typed, in any of the texts, whatever its case or accents.

/** @param {string} text */
const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("ß", "ss");

/**
 * @param {string} sought
 * @param {string[]} texts
 */
export function isFound(sought, texts) {
  const whole = plain(texts.join(" "));
  return plain(sought)
    .split(/\s+/)
    .every((word) => whole.includes(word));
}
