import { encodeWav } from '../../../core/audio/encode-wav.ts'
import { STEP_SECONDS } from '../../../core/methods/pitch/track.ts'
import { ask } from '../../shell/project.ts'
import type { Stretch } from './player.ts'

const WARM_UP_SECONDS = 3
/** Any F0 will do that is not the recording's own. */
const LEVEL_HZ = 150

/**
 * The first resynthesis runs uncompiled, and the first sound starts the browser's decoder and output. Going through
 * all of it once, unheard, spares the first key that wait.
 */
export async function warmUp({ recordingId: recording, start }: Stretch): Promise<void> {
  const contour = {
    kind: 'given' as const,
    start,
    f0Hz: Array<number>(WARM_UP_SECONDS / STEP_SECONDS).fill(LEVEL_HZ),
  }
  const source = { kind: 'resynthesis' as const, contour }
  const { samples, sampleRate } = await ask('sound.render', {
    recording,
    start,
    end: start + WARM_UP_SECONDS,
    source,
  })
  const url = URL.createObjectURL(new Blob([encodeWav(samples, sampleRate) as BlobPart], { type: 'audio/wav' }))
  const audio = new Audio(url)
  audio.oncanplaythrough = audio.onerror = () => URL.revokeObjectURL(url)
}
