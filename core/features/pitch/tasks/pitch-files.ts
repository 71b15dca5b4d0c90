import { praatClockOf } from '../../../audio/audio-file.ts'
import { causeOf, concerning, userError } from '../../../errors.ts'
import type { PitchFormat } from '../../../formats/pitch-file.ts'
import { contourFromPraat } from '../../../formats/praat-lag.ts'
import { importedTrack, voicingSourceOf, type VoicingSource } from '../../../methods/pitch/imported-track.ts'
import type { Track } from '../../../methods/pitch/track.ts'
import { hashOfFile } from '../../../output/files/file-hash.ts'
import { msg, type Message } from '../../../output/message.ts'
import { kindOfFile } from '../../../runtime/files/file-content.ts'
import { pitchKindOfFile, readPitchFile } from '../../../runtime/files/pitch-file.ts'

/** A contour of a file, without its values. */
export interface FoundContour {
  path: string
  hash: string
  /** Among the file's contours. */
  index: number
  format: PitchFormat
  name?: string
  /** In seconds; absent if nothing is voiced. */
  firstVoiced?: number
  end: number
}

/** Reads a file through. Whatever is wrong with it is a result, not an error. */
export async function examinePitchFile(input: {
  path: string
}): Promise<{ contours: FoundContour[]; warnings: Message[] } | { refusal: Message }> {
  const { path } = input
  try {
    const kind = (await pitchKindOfFile(path)) ?? (await kindOfFile(path))
    if (kind === 'audio') return { refusal: msg('this is audio, not F0') }
    const [{ contours, warnings }, hash] = [await readPitchFile(path), await hashOfFile(path)]
    const found = contours.map(({ format, name, points, end }, index) => {
      return { path, hash, index, format, name, firstVoiced: points.at(0)?.time, end }
    })
    return { contours: found, warnings }
  } catch (error) {
    return { refusal: causeOf(error) }
  }
}

export function trackOfContour(input: {
  contour: FoundContour
  own: Track
  seconds: number
  audioPath: string
}): Promise<{ track: Track; voicing: VoicingSource }> {
  const { path, hash, index } = input.contour
  return concerning(path, async () => {
    const { contours } = await readPitchFile(path)
    const contour = contourFromPraat(contours[index], input.seconds, await praatClockOf(input.audioPath))
    if ((await hashOfFile(path)) !== hash) throw userError('the file changed during the import; import it again')
    return { track: importedTrack(contour, input.own, input.seconds), voicing: voicingSourceOf(contour, input.seconds) }
  })
}
