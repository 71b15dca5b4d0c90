import type { Contour, GeneratedContour, GenerationMode, Scores } from './training.ts'

export const CENTS_PER_NEPER = 1200 / Math.LN2
/** A contour whose log F0 varies less than this is level, and correlates with nothing. */
const LEVEL_VARIANCE = 1e-10

export interface ContourPair<Generated = Contour> {
  recorded: Contour
  generated: Generated
  speaker: string
}

/**
 * Pooled over all frames. Correlation and standard deviations are taken about each speaker's own means, since the
 * difference between speakers would otherwise pass for intonation.
 */
export function scoreContours(pairs: readonly ContourPair[], generation: GenerationMode): Scores {
  let [frames, allFrames, voicingErrors, squaredError] = [0, 0, 0, 0]
  let [recordedScatter, generatedScatter, jointScatter] = [0, 0, 0]
  for (const ofSpeaker of Map.groupBy(pairs, ({ speaker }) => speaker).values()) {
    let [count, recordedMean, generatedMean] = [0, 0, 0]
    for (const { recorded, generated } of ofSpeaker) {
      const length = Math.min(recorded.voiced.length, generated.voiced.length)
      allFrames += length
      for (let frame = 0; frame < length; frame++) {
        if (recorded.voiced[frame] !== generated.voiced[frame]) voicingErrors++
        if (!recorded.voiced[frame] || (generation === 'voiced' && !generated.voiced[frame])) continue
        const shift = recorded.voiceShift?.[frame] ?? 0
        const x = Math.log(recorded.f0Hz[frame]) - shift
        const y = Math.log(generated.f0Hz[frame]) - shift
        const dx = x - recordedMean
        const dy = y - generatedMean
        count++
        recordedMean += dx / count
        generatedMean += dy / count
        recordedScatter += dx * (x - recordedMean)
        generatedScatter += dy * (y - generatedMean)
        jointScatter += dx * (y - generatedMean)
        squaredError += (x - y) ** 2
      }
    }
    frames += count
  }
  const rootMean = (total: number): number | null => (frames > 0 ? Math.sqrt(total / frames) : null)
  const bothMove = Math.min(recordedScatter, generatedScatter) > LEVEL_VARIANCE * frames
  return {
    frames,
    rmseCents: rootMean(squaredError * CENTS_PER_NEPER ** 2),
    correlation: bothMove ? jointScatter / Math.sqrt(recordedScatter * generatedScatter) : null,
    voicingError: allFrames > 0 ? voicingErrors / allFrames : null,
    generatedSd: rootMean(generatedScatter),
    recordedSd: rootMean(recordedScatter),
  }
}

/** The baseline's F0 is scored on the frames that the model's is, and its voicing on all. */
export function scoreWithBaseline(pairs: readonly ContourPair<GeneratedContour>[], generation: GenerationMode): Scores {
  const scoreBaseline = (voicedOf: (generated: GeneratedContour) => Uint8Array): Scores =>
    scoreContours(
      pairs.map((pair) => ({ ...pair, generated: { ...pair.generated.baseline, voiced: voicedOf(pair.generated) } })),
      generation,
    )
  const own = scoreBaseline(({ baseline }) => baseline.voiced)
  const { rmseCents, correlation } = generation === 'voiced' ? scoreBaseline(({ voiced }) => voiced) : own
  return { ...scoreContours(pairs, generation), baseline: { rmseCents, correlation, voicingError: own.voicingError } }
}
