import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { withAudio } from '../../../../audio/audio-file.ts'
import { readAnnotationFile } from '../../../../runtime/files/annotation-file.ts'
import { trackPitch } from '../../../pitch/track-pitch.ts'
import type { Item } from '../../tier.ts'
import { phrasingOf, type TonePoint } from '../phrasing.ts'
import { draftLabels } from './draft-labels.ts'

const FOLDER = join(import.meta.dirname, '../../../../../resources/demo/japanese-synthetic')

/** Extenders are not drafted. */
function tonesOf(items: Item[]): TonePoint[] {
  return phrasingOf(items).groups.flatMap(({ tones }) => tones.filter(({ base }) => base !== '>'))
}

test.each(readdirSync(FOLDER).filter((file) => /\.(wav|flac)$/.test(file)))(
  'the words and breaks of %s give back the tones that it was synthesised from',
  async (file) => {
    const track = await withAudio(join(FOLDER, file), 0, (signal) =>
      trackPitch(signal, { floorHz: 60, ceilingHz: 500 }),
    )
    const { tiers } = await readAnnotationFile(join(FOLDER, file.replace(/\.\w+$/, '.TextGrid')))
    const tier = (stem: string): Item[] => tiers.find(({ name }) => name.startsWith(stem))?.items ?? []
    const draft = draftLabels({ phones: tier('seg'), words: tier('word'), breaks: tier('break') }, track)
    const [drafted, known] = [draft?.tones ?? [], tier('tone')].map(tonesOf)
    expect(drafted.map(({ base }) => base)).toEqual(known.map(({ base }) => base))
    expect(known.length).toBeGreaterThan(0)
    for (const [index, { time }] of known.entries()) expect(Math.abs(time - drafted[index].time)).toBeLessThan(0.12)
  },
)
