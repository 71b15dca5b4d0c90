import { existsSync } from 'node:fs'
import { praatClockOf } from '../../audio/audio-file.ts'
import type { PraatClock } from '../../audio/praat-clock.ts'
import { msg, type Message } from '../../output/message.ts'

/** The clock on which to write a recording's files for Praat; none where that has the true times. */
export async function clockForPraat(audioPath: string): Promise<{ praatClock?: PraatClock; warnings: Message[] }> {
  const isUnknown = /\.mp3$/i.test(audioPath) && !existsSync(audioPath)
  const warning = msg(
    'its MP3 is missing, so it has the true times, from which Praat’s differ by some hundredths of a second',
  )
  return { praatClock: await praatClockOf(audioPath), warnings: isUnknown ? [warning] : [] }
}
