import { isPauseLabel } from '../../methods/annotation/syllables/pauses.ts'
import type { Item } from '../../methods/annotation/tier.ts'
import { contourFrames } from '../../methods/classes/contour-frames.ts'
import type { UnitChoice, UnitCounts } from '../../methods/classes/corpus-units.ts'
import { isDoubtful } from '../../methods/classes/doubtful.ts'
import { MIN_UNIT_FRAMES, prepareContour } from '../../methods/classes/prepare-contour.ts'
import { STEP_SECONDS } from '../../methods/pitch/track.ts'
import { meets, widened } from '../../methods/turns/time-sets.ts'
import type { RecordingState } from '../../project/analysis-state.ts'
import { readTurns } from '../../project/dialogues/side-turns.ts'
import type { Project } from '../../project/project.ts'
import { readTrack } from '../../project/tracks.ts'
import { labelAt, readTierCalled } from '../../runtime/selection/tier-items.ts'
import { partFinder } from '../../runtime/selection/unit-parts.ts'
import type { NewUnit } from './queries/inventories.ts'

export type LeftOut = Pick<UnitCounts, 'tooShort' | 'unvoiced' | 'doubtful' | 'overlapped'>

/** A labelled interval with its prepared contour, or the reason why it has none. */
export type Cut = { item: Item } & ({ unit: Omit<NewUnit, 'set'> } | { unit?: undefined; fault: keyof LeftOut })

/** @returns the function that cuts a recording's contour at the labelled items of a tier */
export function unitCutter(project: Project, choice: UnitChoice): (state: RecordingState, items: Item[]) => Cut[] {
  const partsIn = partFinder(project, choice.unitPart ?? 'whole')
  return (state, items) => {
    const recordingId = state.recording.id
    const track = readTrack(project, recordingId)
    if (!track) return []
    const contour = prepareContour(track.f0Hz, track.voiced)
    const partOf = partsIn(state, track)
    const words = readTierCalled(project, state, 'word')
    // A syllable from the signal that is cut short by an overlap ends just at its edge.
    const overlap = widened(readTurns(project, state.recording)?.overlap ?? [], STEP_SECONDS)
    return items.flatMap((item, index): Cut | [] => {
      const { start, end, text: label } = item
      if (isPauseLabel(label)) return []
      if (meets(overlap, item)) return { item, fault: 'overlapped' }
      const part = partOf(item)
      if (!contour || !part) return { item, fault: 'unvoiced' }
      const frames = contourFrames(part, choice, track.voiced)
      const cents = contour.slice(...frames)
      if (cents.length < MIN_UNIT_FRAMES) return { item, fault: 'tooShort' }
      const [previous, next] = [index - 1, index + 1].map((neighbour) => items[neighbour]?.text ?? '')
      const [word, doubtful] = [labelAt(words, item), isDoubtful(cents, track.voiced.subarray(...frames))]
      const firstFrame = frames[0]
      return {
        item,
        unit: { recordingId, start, end, firstFrame, label, previous, next, word, doubtful, cents, offsetCents: 0 },
      }
    })
  }
}
