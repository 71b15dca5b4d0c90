import { z } from 'zod'
import type { Tier, TierType } from '../../annotation/tier.ts'
import { openAudio } from '../../audio/audio-file.ts'
import { concerning } from '../../errors.ts'
import { readAnnotationFile } from '../../files/annotation-file.ts'
import { kindOfFile } from '../../files/file-content.ts'
import { defineCall, encodingField, pathField } from '../call.ts'

interface InspectedTier {
  name: string
  type: TierType
  items: ({ start: number; end: number; text: string } | { time: number; text: string })[]
}

function inspected({ name, type, items }: Tier): InspectedTier {
  return { name, type, items: type === 'point' ? items.map(({ start, text }) => ({ time: start, text })) : items }
}

export const inspect = defineCall({
  summary: 'Show what an audio or label file holds',
  input: z.object({ file: pathField.describe('an audio or label file'), encoding: encodingField }),
  run: ({ file, encoding }) =>
    concerning(file, async () => {
      if ((await kindOfFile(file)) !== 'audio') {
        const annotation = await readAnnotationFile(file, encoding)
        return { kind: 'annotation' as const, ...annotation, tiers: annotation.tiers.map(inspected) }
      }
      const audio = await openAudio(file)
      await audio.close()
      const { format, sampleRate, channels, samples, warnings } = audio
      return { kind: 'audio' as const, format, sampleRate, channels, samples, seconds: samples / sampleRate, warnings }
    }),
})
