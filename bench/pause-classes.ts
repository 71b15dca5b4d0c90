import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Command } from 'commander'
import { withAudio } from '../core/audio/audio-file.ts'
import { readAnnotation } from '../core/formats/annotation.ts'
import { estimateRange, surveyPitch } from '../core/methods/pitch/speaker-range.ts'
import { trackPitch } from '../core/methods/pitch/track-pitch.ts'
import { FRAME_CLASSES, frameSpan } from '../core/methods/pitch/track.ts'

const [folder] = new Command()
  .description('Count the classes of the frames that phone labels call a pause.')
  .argument('<folder>', 'wav/NAME.wav with phones in lab/NAME.lab')
  .parse().args

const counts = FRAME_CLASSES.map(() => 0)
for (const name of readdirSync(join(folder, 'wav')).filter((file) => file.endsWith('.wav'))) {
  const { classes } = await withAudio(join(folder, 'wav', name), 0, async (signal) =>
    trackPitch(signal, estimateRange([await surveyPitch(signal)])),
  )
  const { tiers } = readAnnotation(readFileSync(join(folder, 'lab', name.replace(/wav$/, 'lab'))), {
    extension: '.lab',
  })
  for (const { start, end } of tiers[0].items.filter(({ text }) => /^(sil|pau)$/.test(text))) {
    for (const index of classes.subarray(...frameSpan(start, end, classes.length))) counts[index]++
  }
}
const frames = counts.reduce((sum, count) => sum + count)
const shares = FRAME_CLASSES.map((name, index) => [`${name} %`, Number(((100 * counts[index]) / frames).toFixed(2))])
console.table({ frames, ...Object.fromEntries(shares) })
