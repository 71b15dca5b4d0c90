import { semitonesOf } from './pitch-scale.ts'
import { frameSpan, type Track } from './track.ts'

export interface StretchMeasures {
  frames: number
  voicedFrames: number
  /** Over the voiced frames; null without any. The mean in semitones re 100 Hz is that of the frames' semitones. */
  f0: { meanHz: number; meanSemitones: number; minimumHz: number; maximumHz: number } | null
  /** The level of the mean power of all the frames; null without any. */
  meanIntensityDb: number | null
}

/** Over the frames whose centres lie from `start` up to `end`. */
export function measureStretch(
  { f0Hz, voiced, intensityDb }: Pick<Track, 'f0Hz' | 'voiced' | 'intensityDb'>,
  start: number,
  end: number,
): StretchMeasures {
  const [first, pastLast] = frameSpan(start, end, f0Hz.length)
  let [voicedFrames, power, hertz, semitones, minimumHz, maximumHz] = [0, 0, 0, 0, Infinity, 0]
  for (let frame = first; frame < pastLast; frame++) {
    power += 10 ** (intensityDb[frame] / 10)
    if (!voiced[frame]) continue
    voicedFrames++
    hertz += f0Hz[frame]
    semitones += semitonesOf(f0Hz[frame])
    minimumHz = Math.min(minimumHz, f0Hz[frame])
    maximumHz = Math.max(maximumHz, f0Hz[frame])
  }
  const frames = pastLast - first
  const f0 = { meanHz: hertz / voicedFrames, meanSemitones: semitones / voicedFrames, minimumHz, maximumHz }
  return {
    frames,
    voicedFrames,
    f0: voicedFrames > 0 ? f0 : null,
    meanIntensityDb: frames > 0 ? 10 * Math.log10(power / frames) : null,
  }
}
