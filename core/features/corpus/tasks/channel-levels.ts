import { openAudio } from '../../../audio/audio-file.ts'
import { levelIn } from '../../../methods/turns/choose-channels.ts'
import type { Span } from '../../../methods/turns/time-sets.ts'

/** For each list of spans, its level in each channel of the files, which are counted on from one file to the next. */
export async function channelLevels({ paths, spans }: { paths: string[]; spans: Span[][] }): Promise<number[][]> {
  const levelsDb = spans.map((): number[] => [])
  for (const path of paths) {
    const audio = await openAudio(path)
    try {
      for (let channel = 0; channel < audio.channels; channel++)
        for (const [at, own] of spans.entries()) levelsDb[at].push(await levelIn(audio.channel(channel), own))
    } finally {
      await audio.close()
    }
  }
  return levelsDb
}
