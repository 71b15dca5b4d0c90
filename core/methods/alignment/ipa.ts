/** Reads IPA into articulatory features, by which a phone of any language finds the nearest ones in a model. */

export type Manner = 'stop' | 'fricative' | 'nasal' | 'lateral' | 'tap' | 'approximant' | 'vowel'

/** One letter with its diacritics. */
export interface Sound {
  /** As it was written, without marks of stress and tone. A doubled letter has a length mark instead. */
  symbol: string
  manner: Manner
  /** Of a consonant: from 0 at the lips to 10 at the glottis. */
  place: number
  /** Of a vowel, or the vowel that a glide is like: from 0 to 3 for close to open, and from 0 to 2 for front to back. */
  vowel?: { openness: number; backness: number; isRounded: boolean }
  isVoiced: boolean
  isSibilant: boolean
  isAspirated: boolean
  isNasalised: boolean
  isRhotic: boolean
}

export const GLOTTAL = 10
const PLACES = [0, 0.7, 2, 2.6, 3.8, 4.3, 5.2, 6.5, 7.3, 8.7, GLOTTAL]
/** Columns are bilabial, labiodental, dental, alveolar, postalveolar, retroflex, palatal, velar, uvular, pharyngeal and glottal. */
const CONSONANTS: [manner: Manner, isVoiced: boolean, letters: string][] = [
  ['stop', false, 'pʘ - ǀ tǁ ǃȶ ʈ cǂ k q ʡ ʔ'],
  ['stop', true, 'bɓ - - dɗ ȡ ɖᶑ ɟʄ ɡgɠ ɢʛ'],
  ['fricative', false, 'ɸʍ f θ s ʃɕɬ ʂ ç xɧ χ ħʜ h'],
  ['fricative', true, 'β v ð z ʒʑɮ ʐ ʝ ɣ ʁʀ ʕʢ ɦ'],
  ['nasal', true, 'm ɱ - n ȵ ɳ ɲ ŋ ɴ'],
  ['lateral', true, '- - - lɫ - ɭ ʎ ʟ'],
  ['tap', true, 'ʙ ⱱ - ɾrɺ - ɽ'],
  ['approximant', true, 'w ʋ - ɹ - ɻ jɥ ɰ'],
]
/** Unrounded letters, rounded letters, openness and backness. */
const VOWELS: [string, string, number, number][] = [
  ['ij', 'yɥ', 0, 0],
  ['ɨɿʅᵻ', 'ʉ', 0.3, 1],
  ['ɯɰ', 'uw', 0, 2],
  ['ɪ', 'ʏ', 0.6, 0.4],
  ['', 'ʊ', 0.6, 1.6],
  ['e', 'ø', 1, 0],
  ['ɘ', 'ɵ', 1, 1],
  ['ɤ', 'o', 1.1, 1.9],
  ['əɚɹɻ', '', 1.5, 1],
  ['ɛ', 'œ', 1.9, 0.1],
  ['ɜɝ', 'ɞ', 1.8, 1],
  ['ʌ', '', 2.1, 1.5],
  ['', 'ɔ', 2, 2],
  ['æ', 'ɶ', 2.6, 0.1],
  ['ɐ', '', 2.5, 1],
  ['a', '', 3, 1],
  ['ɑ', 'ɒ', 3, 1.7],
]
/** Ligatures, and the usual values of Cyrillic and Greek letters, for texts whose letters serve as phones. */
const RESPELLINGS = new Map(
  `ʦts ʣdz ʧtʃ ʤdʒ ʨtɕ ʥdʑ łw ßs ıɯ đd þθ аa бb вv гɡ ґɡ дd еe єje жʒ зz иi іi јj кk лl мm нn оo пp рr сs тt уu фf хx цts чtʃ
  шʃ щɕ ыɨ эɛ юju яja αa γɣ δð εe ζz ηi ιi κk λl μm νn ξks οo πp ρr σs ςs τt υi φf ψps ωo`
    .split(/\s+/)
    .map((entry) => [entry[0], entry.slice(1)]),
)

function soundOf(letter: string): Sound | undefined {
  const row = VOWELS.find(([unrounded, rounded]) => (unrounded + rounded).includes(letter))
  const vowel = row && { openness: row[2], backness: row[3], isRounded: row[1].includes(letter) }
  const plain = {
    symbol: letter,
    vowel,
    isSibilant: 'szʃʒɕʑʂʐ'.includes(letter),
    isAspirated: false,
    isNasalised: false,
    isRhotic: 'ɚɝɹɻʅ'.includes(letter),
  }
  for (const [manner, isVoiced, letters] of CONSONANTS) {
    const column = letters.split(' ').findIndex((cell) => cell !== '-' && cell.includes(letter))
    if (column >= 0) return { ...plain, manner, isVoiced, place: PLACES[column] }
  }
  return vowel && { ...plain, manner: 'vowel', isVoiced: true, place: 0 }
}

const DIACRITICS: Record<string, Partial<Sound>> = {
  ʰ: { isAspirated: true },
  ʱ: { isAspirated: true },
  ʼ: { isAspirated: true },
  '\u0303': { isNasalised: true },
  '\u0325': { isVoiced: false },
  '\u030a': { isVoiced: false },
  '\u032c': { isVoiced: true },
  '˞': { isRhotic: true },
}
/** Raised letters that are heard as a sound of their own: a fricative release, or a nasal before a stop. */
const RAISED_SOUNDS = 'ˢᶻᶴᶾᶠᵛˣᵐⁿᵑᶮ'

export const LENGTH_MARK = 'ː'
/** Stress, tone, ties and spacing. */
const PROSODIC_MARKS = /[\u0300-\u0302\u0304\u030b\u030c\u030f\u035c\u0361]|[ˈˌ˥-˩\p{N}\p{P}\s]/u

/** The sounds of a phone in order: two for a diphthong or an affricate, and none if no letter is known. */
export function readIpa(ipa: string): Sound[] {
  const letters = [...ipa.toLowerCase().normalize('NFD').replaceAll('c\u0327', 'ç')]
    .map((letter) => RESPELLINGS.get(letter) ?? (RAISED_SOUNDS.includes(letter) ? letter.normalize('NFKD') : letter))
    .join('')
  const sounds: Sound[] = []
  for (const letter of letters) {
    const sound = soundOf(letter)
    const last = sounds.at(-1)
    if (!last) sounds.push(...(sound ? [sound] : []))
    else if (letter === last.symbol[0] || letter === ':') last.symbol += LENGTH_MARK
    // A doubly articulated stop has one closure.
    else if (sound && (sound.manner !== 'stop' || last.manner !== 'stop')) sounds.push(sound)
    else if (!PROSODIC_MARKS.test(letter)) Object.assign(last, DIACRITICS[letter], { symbol: last.symbol + letter })
  }
  return sounds
}

const MANNERS: Manner[] = ['stop', 'fricative', 'nasal', 'lateral', 'tap', 'approximant', 'vowel']
/** The lower triangle, in the order of MANNERS. */
const MANNER_DISTANCES = [
  [0],
  [2, 0],
  [2.5, 3, 0],
  [3, 2.5, 2, 0],
  [1, 1.6, 2, 1, 0],
  [3, 1.8, 2.5, 1.5, 1.5, 0],
  [6, 5, 4, 3, 3, 1, 0],
]

/** 0 for the same sound, about 1 for a near one, and over 3 for an unlike one. */
export function soundDistance(a: Sound, b: Sound): number {
  const differs = (feature: keyof Sound): number => Number(a[feature] !== b[feature])
  const [low, high] = [MANNERS.indexOf(a.manner), MANNERS.indexOf(b.manner)].sort()
  const common = MANNER_DISTANCES[high][low] + 0.8 * differs('isNasalised') + differs('isRhotic') + differs('isVoiced')
  if (!a.vowel || !b.vowel) {
    return common + 0.4 * Math.abs(a.place - b.place) + 1.2 * differs('isSibilant') + 0.8 * differs('isAspirated')
  }
  const quality = Math.hypot(a.vowel.openness - b.vowel.openness, a.vowel.backness - b.vowel.backness)
  return common + quality + 0.7 * Number(a.vowel.isRounded !== b.vowel.isRounded)
}
