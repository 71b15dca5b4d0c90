/** Learns where a person puts each kind of boundary, by aligning their corrections again as if nobody had made them. */
import { sumsAt, type Statistics } from './adaptation.ts'
import { alignPassage } from './align-passage.ts'
import { boundaryKey, ERROR_SUMS, type CorpusModel } from './corpus-model.ts'
import { mapPhone, type Unit } from './phone-mapping.ts'
import type { AlignedWord, FixedTimes, Passage, ScriptWord } from './script.ts'
import type { Hearing } from './search.ts'

/** A boundary that was moved further than this was a gross error, and says nothing of the person's conventions. */
const LARGEST_SHIFT_SECONDS = 0.06
/** How much of a pause beside the words is aligned with them. */
const MARGIN_SECONDS = 0.3

const isFixed = ({ startSeconds, endSeconds }: FixedTimes): boolean => (startSeconds ?? endSeconds) !== undefined

export const isCorrected = (word: ScriptWord): boolean => isFixed(word) || word.pronunciations.flat().some(isFixed)

/** Each run of corrected words with a neighbour on each side, as a range of places in `aligned`. */
function correctedRuns(passage: Passage, aligned: AlignedWord[]): [start: number, end: number][] {
  const runs: [number, number][] = []
  aligned.forEach(({ index }, i) => {
    if (!isCorrected(passage.words[index])) return
    const end = Math.min(aligned.length, i + 2)
    const last = runs.at(-1)
    if (last && last[1] >= i) last[1] = end
    else runs.push([Math.max(0, i - 1), end])
  })
  return runs
}

export function addCorrections(
  errors: Statistics['errors'],
  hearing: Hearing,
  corpus: CorpusModel,
  passage: Passage,
): void {
  const note = (found: number, fixed?: number, left?: Unit[], right?: Unit[]): void => {
    if (fixed === undefined || Math.abs(fixed - found) > LARGEST_SHIFT_SECONDS) return
    const sums = sumsAt(errors, boundaryKey(left?.at(-1), right?.[0]), ERROR_SUMS)
    sums[0]++
    sums[1] += fixed - found
    sums[2] += (fixed - found) ** 2
  }
  const aligned = alignPassage(hearing, corpus, passage).words
  for (const [start, end] of correctedRuns(passage, aligned)) {
    const run = aligned.slice(start, end)
    const untouched = {
      words: run.map(({ index, label, phones }) => ({
        label,
        isBeforeBreak: passage.words[index].isBeforeBreak,
        pronunciations: [phones.map(({ label, ipa }) => ({ label, ipa }))],
      })),
      startSeconds: Math.max(
        aligned[start].startSeconds - MARGIN_SECONDS,
        aligned[start - 1]?.endSeconds ?? passage.startSeconds ?? 0,
      ),
      endSeconds: Math.min(
        aligned[end - 1].endSeconds + MARGIN_SECONDS,
        aligned[end]?.startSeconds ?? passage.endSeconds ?? Infinity,
      ),
    }
    const phones = alignPassage(hearing, { ...corpus, shifts: {} }, untouched).words.flatMap((word) => {
      const given = passage.words[run[word.index].index]
      return word.phones.map((phone, i) => {
        const own = given.pronunciations[run[word.index].pronunciation][i]
        const fixedStart = (i === 0 ? given.startSeconds : undefined) ?? own.startSeconds
        const fixedEnd = (i === word.phones.length - 1 ? given.endSeconds : undefined) ?? own.endSeconds
        return { ...phone, fixedStart, fixedEnd, units: mapPhone(hearing.model, phone.ipa) }
      })
    })
    // A phone that reaches the edge of the passage was stopped by it.
    phones.forEach(({ startSeconds, endSeconds, fixedStart, fixedEnd, units }, i) => {
      const next = phones[i + 1]?.startSeconds === endSeconds ? phones[i + 1] : undefined
      if (startSeconds > (phones[i - 1]?.endSeconds ?? untouched.startSeconds))
        note(startSeconds, fixedStart, undefined, units)
      if (endSeconds < untouched.endSeconds) note(endSeconds, fixedEnd ?? next?.fixedStart, units, next?.units)
    })
  }
}
