import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { Command } from 'commander'
import { withAudio } from '../core/audio/audio-file.ts'
import { prepared } from '../core/methods/pitch/prepared-signal.ts'
import { estimateRange, isSurveyedWhole, surveyPitch } from '../core/methods/pitch/speaker-range.ts'
import { trackPitch } from '../core/methods/pitch/track-pitch.ts'

const [folder] = new Command()
  .description('Time the tracker on one thread, reading and surveying each file by itself.')
  .argument('<folder>', 'WAV files')
  .parse().args

const cpuSeconds = (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1e6
const seconds = { audio: 0, surveyCpu: 0, trackCpu: 0 }
for (const name of readdirSync(folder).filter((file) => file.endsWith('.wav'))) {
  await withAudio(join(folder, name), 0, async (source) => {
    const started = cpuSeconds()
    const signal = isSurveyedWhole(source) ? await prepared(source) : source
    const range = estimateRange([await surveyPitch(signal)])
    const surveyed = cpuSeconds()
    await trackPitch(signal, range)
    seconds.audio += signal.samples / signal.sampleRate
    seconds.surveyCpu += surveyed - started
    seconds.trackCpu += cpuSeconds() - surveyed
  })
}
console.table({
  'audio, minutes': (seconds.audio / 60).toFixed(1),
  'reading and survey, CPU seconds': seconds.surveyCpu.toFixed(1),
  'tracking, CPU seconds': seconds.trackCpu.toFixed(1),
  'peak memory, MB': (process.resourceUsage().maxRSS / 1024).toFixed(0),
})
