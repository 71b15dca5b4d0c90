/** The IPA of phones that are written in other alphabets. */
import anyAscii from 'any-ascii'

/** From `KEY VALUE KEY VALUE …`. */
export function pairsIn(table: string): Map<string, string> {
  return new Map(Array.from(table.matchAll(/(\S+)\s+(\S+)/g), ([, key, value]) => [key, value]))
}

const ARPABET =
  pairsIn(`AA ɑ  AE æ  AH ʌ  AO ɔ  AW aʊ  AX ə  AY aɪ  EH ɛ  ER ɝ  EY eɪ  IH ɪ  IY i  OW oʊ  OY ɔɪ  UH ʊ  UW u
  B b  CH tʃ  D d  DH ð  DX ɾ  F f  G ɡ  HH h  JH dʒ  K k  L l  M m  N n  NG ŋ  P p  Q ʔ  R ɹ  S s  SH ʃ  T t  TH θ  V v  W w
  Y j  Z z  ZH ʒ  AH0 ə  ER0 ɚ  AXR ɚ  IX ɨ  UX ʉ  EL l̩  EM m̩  EN n̩`)

/** Undefined for a label that is no ARPAbet. */
export function ipaOfArpabet(phone: string): string | undefined {
  const label = phone.toUpperCase()
  return ARPABET.get(label) ?? ARPABET.get(label.replace(/[012]$/, ''))
}

const X_SAMPA =
  pairsIn(`A ɑ  B β  C ç  D ð  E ɛ  F ɱ  G ɣ  H ɥ  I ɪ  J ɲ  K ɬ  L ʎ  M ɯ  N ŋ  O ɔ  P ʋ  Q ɒ  R ʁ  S ʃ  T θ  U ʊ
  V ʌ  W ʍ  X χ  Y ʏ  Z ʒ  @ ə  { æ  } ʉ  1 ɨ  2 ø  3 ɜ  4 ɾ  5 ɫ  6 ɐ  7 ɤ  8 ɵ  9 œ  & ɶ  ? ʔ  : ː  ~ \u0303  _h ʰ  _> ʼ
  r\\ ɹ  s\\ ɕ  z\\ ʑ  p\\ ɸ  h\\ ɦ  j\\ ʝ  J\\ ɟ  M\\ ɰ  N\\ ɴ  R\\ ʀ  X\\ ħ  ?\\ ʕ  s\` ʂ  z\` ʐ  t\` ʈ  d\` ɖ  n\` ɳ  @\` ɚ  3\` ɝ`)

export function ipaOfXSampa(phone: string): string {
  return phone.replace(
    /_.|.[\\`]?/g,
    (symbol) => X_SAMPA.get(symbol) ?? X_SAMPA.get(symbol[0]) ?? (symbol[0] === '_' ? '' : symbol),
  )
}

/** The aligner reads Latin, Greek and Cyrillic letters as they are. Those of other scripts are romanised for it. */
export function ipaOfLetters(phone: string): string {
  return phone.replace(/[^\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}\p{sc=Inherited}]/gu, (letter) =>
    anyAscii(letter).toLowerCase(),
  )
}
