/** The contour that the skeletons recover, over each labelled item of a tier. */
import { spokenItems } from '../../methods/annotation/syllables/pauses.ts'
import { middleOf } from '../../methods/annotation/xjtobi/spans.ts'
import { hertzAt, normalisedTimes, voicedContour } from '../../methods/measures/voiced-contour.ts'
import { LEXICAL_TONE } from '../../methods/skeleton/describe/peak-labels.ts'
import { recoveredContour } from '../../methods/skeleton/valleys.ts'
import { voiceAt } from '../../methods/speakers/voice-spans.ts'
import { syllableSourceOf, type RecordingState } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import { storedPhoneSets } from '../../project/recordings.ts'
import { readSkeleton } from '../../project/skeletons.ts'
import { readTrack } from '../../project/tracks.ts'
import { lexicalToneTier } from '../../runtime/selection/lexical-tones.ts'
import { readTierCalled } from '../../runtime/selection/tier-items.ts'
import { partFinder } from '../../runtime/selection/unit-parts.ts'

const POINTS = 21
export const AROUND_POINT_MS = Array.from({ length: POINTS }, (_, point) => -250 + 25 * point)

/** In hertz, with NaN where the speech is unvoiced. */
export interface RecoveredTrace {
  label: string
  speaker: string
  /** It is at `AROUND_POINT_MS`, and not in normalised time. */
  isOfPoint: boolean
  recovered: number[]
  measured: number[]
}

/** An interval gives its voiced rhyme where phones are known, and else its voiced part. None if there is no such tier. */
export function recoveredTraces(project: Project, states: RecordingState[], by: string): RecoveredTrace[] {
  const sets = storedPhoneSets(project)
  const [rhymesIn, voicedIn] = [partFinder(project, 'voiced-rhyme'), partFinder(project, 'voiced')]
  return states.flatMap((state) => {
    const { recording, voices = [] } = state
    const tier = readTierCalled(project, state, by) ?? (by === LEXICAL_TONE && lexicalToneTier(project, state, sets))
    const skeleton = tier && readSkeleton(project, recording.id)
    const track = skeleton && readTrack(project, recording.id)
    if (!tier || !skeleton || !track) return []
    const contours = [recoveredContour(skeleton, track.f0Hz.length), track.f0Hz].map((f0Hz) =>
      voicedContour({ f0Hz, voiced: track.voiced }),
    )
    const rhymeOf = syllableSourceOf(state)?.kind === 'phones' ? rhymesIn(state, track) : undefined
    const [voicedOf, isOfPoint] = [voicedIn(state, track), tier.type === 'point']
    return (isOfPoint ? tier.items.filter(({ text }) => text.trim()) : spokenItems(tier.items)).flatMap((item) => {
      const part = isOfPoint ? item : (rhymeOf?.(item) ?? voicedOf(item))
      if (!part) return []
      const times = isOfPoint ? AROUND_POINT_MS.map((ms) => item.start + ms / 1000) : normalisedTimes(part, POINTS)
      const [recovered, measured] = contours.map((contour) => times.map((time) => hertzAt(contour, time)))
      const speaker = `${recording.speakerId} ${voiceAt(voices, middleOf(item))}`
      return { label: item.text.trim(), speaker, isOfPoint, recovered, measured }
    })
  })
}
