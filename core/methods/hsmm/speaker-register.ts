import type { ModelSet } from './model-set.ts'
import type { Contour } from './training.ts'

/** Over the voiced frames; undefined where there are none. */
export function meanLogF0(contours: readonly Contour[]): number | undefined {
  let [total, frames] = [0, 0]
  for (const { f0Hz, voiced, voiceShift } of contours) {
    for (let frame = 0; frame < voiced.length; frame++) {
      if (!voiced[frame]) continue
      total += Math.log(f0Hz[frame]) - (voiceShift?.[frame] ?? 0)
      frames++
    }
  }
  return frames > 0 ? total / frames : undefined
}

/** Each speaker who has a voiced frame, with their mean log F0. */
export function speakerRegisters(speech: readonly { speaker: string; recorded: Contour }[]): ModelSet['speakers'] {
  return [...Map.groupBy(speech, ({ speaker }) => speaker)].flatMap(([name, stretches]) => {
    const mean = meanLogF0(stretches.map(({ recorded }) => recorded))
    return mean === undefined ? [] : { name, meanLogF0: mean }
  })
}

export function registerOf(speakers: ModelSet['speakers'], speaker: string): number | undefined {
  return speakers.find(({ name }) => name === speaker)?.meanLogF0
}

export function contourPart({ f0Hz, voiced, voiceShift }: Contour, [first, pastLast]: [number, number]): Contour {
  const part = { f0Hz: f0Hz.subarray(first, pastLast), voiced: voiced.subarray(first, pastLast) }
  return voiceShift ? { ...part, voiceShift: voiceShift.subarray(first, pastLast) } : part
}
