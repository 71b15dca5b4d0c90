/**
 * Guesses a pronunciation by analogy with a dictionary. The entries' letters are aligned with their phones by Viterbi
 * training, and each letter of a new word is said as it most often is where the letters around it agree furthest.
 */
import type { Pronunciation } from './language.ts'

const MOST_ENTRIES = 10_000
const ROUNDS = 3
/** A letter stands for at most two phones, as x does. */
const MOST_PHONES = 2
/** By the number of phones, for a pairing that has not been seen. */
const UNSEEN_COSTS = [5, 9, 14]
const WIDEST_CONTEXT = 4
const EDGE = ' '

type Entry = [letters: string[], phones: Pronunciation]
/** For each letter, how often it stood for each run of phones. */
type Counts = Map<string, Map<string, number>>

const lettersOf = (word: string): string[] => [...word.toLowerCase()]

function add(counts: Counts, letter: string, sound: string, weight: number): void {
  const own = counts.get(letter) ?? new Map<string, number>()
  counts.set(letter, own.set(sound, (own.get(sound) ?? 0) + weight))
}

function costsOf(counts: Counts): Counts {
  return new Map(
    [...counts].map(([letter, own]) => {
      const total = [...own.values()].reduce((a, b) => a + b)
      return [letter, new Map([...own].map(([sound, count]) => [sound, Math.log(total / count)]))]
    }),
  )
}

/** For each letter, its phones with spaces between them. */
function soundsOf([letters, phones]: Entry, costs: Counts): string[] {
  const runs = Array.from({ length: phones.length + 1 }, (_, end) => [
    '',
    phones[end - 1],
    `${phones[end - 2]} ${phones[end - 1]}`,
  ])
  const width = runs.length
  const best = new Float64Array((letters.length + 1) * width).fill(Infinity, 1)
  const taken = new Uint8Array(best.length)
  letters.forEach((letter, i) => {
    const own = costs.get(letter)
    for (let end = 0; end < width; end++) {
      for (let count = 0; count <= Math.min(end, MOST_PHONES); count++) {
        const before = best[i * width + end - count]
        const cost = before < Infinity ? before + (own?.get(runs[end][count]) ?? UNSEEN_COSTS[count]) : before
        if (cost >= best[(i + 1) * width + end]) continue
        best[(i + 1) * width + end] = cost
        taken[(i + 1) * width + end] = count
      }
    }
  })
  const sounds: string[] = []
  for (let [i, end] = [letters.length, phones.length]; i > 0; end -= taken[i * width + end], i--)
    sounds[i - 1] = runs[end][taken[i * width + end]]
  return sounds
}

interface Example {
  letters: string[]
  place: number
  sound: string
}

function examplesByLetter(entries: Entry[]): Map<string, Example[]> {
  let counts: Counts = new Map()
  // At first a letter may stand for the phone at its own place in the word, counted from either end.
  for (const [letters, phones] of entries) {
    const weight = 1 / (1 + 4 * Math.abs(letters.length - phones.length))
    letters.forEach((letter, i) =>
      [phones[i], phones[i + phones.length - letters.length]].forEach((phone) =>
        add(counts, letter, phone ?? '', weight),
      ),
    )
  }
  let examples: Example[] = []
  for (let round = 0; round < ROUNDS; round++) {
    const costs = costsOf(counts)
    const used = round === ROUNDS - 1 ? entries : entries.filter((_, i) => i % Math.ceil(entries.length / 2000) === 0)
    examples = used.flatMap((entry) =>
      soundsOf(entry, costs).map((sound, place) => ({ letters: entry[0], place, sound })),
    )
    counts = new Map()
    for (const { letters, place, sound } of examples) add(counts, letters[place], sound, 1)
  }
  return Map.groupBy(examples, ({ letters, place }) => letters[place])
}

function agreement(letters: string[], place: number, example: Example, step: 1 | -1): number {
  let length = 0
  while (length < WIDEST_CONTEXT) {
    const offset = step * (length + 1)
    const letter = letters[place + offset] ?? EDGE
    if (letter !== (example.letters[example.place + offset] ?? EDGE)) break
    length++
    if (letter === EDGE) break
  }
  return length
}

/** @returns a function that learns at its first use, and passes over letters that no entry has */
export function pronunciationGuesser(
  words: () => string[],
  pronunciationOf: (word: string) => Pronunciation,
): (word: string) => Pronunciation {
  let examples: Map<string, Example[]> | undefined
  function learn(): Map<string, Example[]> {
    const all = words()
    const step = Math.ceil(all.length / MOST_ENTRIES)
    const entries = all.flatMap((word, i): Entry[] =>
      i % step === 0 ? [[lettersOf(word), pronunciationOf(word)]] : [],
    )
    return examplesByLetter(entries.filter(([letters, phones]) => phones.length <= MOST_PHONES * letters.length))
  }
  return (word) => {
    const known = (examples ??= learn())
    return lettersOf(word).flatMap((letter, place, letters) => {
      const votes = new Map<string, number>()
      for (const example of known.get(letter) ?? known.get(letter.normalize('NFD')[0]) ?? []) {
        const [before, after] = [agreement(letters, place, example, -1), agreement(letters, place, example, 1)]
        // The nearest letter on each side counts for most.
        const weight = 8 ** (before + after + Math.sign(before) + Math.sign(after))
        votes.set(example.sound, (votes.get(example.sound) ?? 0) + weight)
      }
      const [sound] = [...votes].reduce((best, vote) => (vote[1] > best[1] ? vote : best), ['', 0])
      return sound === '' ? [] : sound.split(' ')
    })
  }
}
