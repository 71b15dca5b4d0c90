import { Command } from 'commander'
import type { OutputOf } from '../core/contract.ts'
import { sum } from '../core/methods/numerics/statistics.ts'
import { compareWithEngine } from './support/engine-comparison.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { phoneMeanDistortionDb } from './support/phone-mean-distortion.ts'
import { analysedProject, runCommand } from './support/run-command.ts'
import { scratchFolder } from './support/scratch.ts'
import { readVoice } from './support/voice-utterances.ts'

const command = new Command()
  .description('Train and time a whole voice, measure its distortion, and have hts_engine speak it.')
  .argument('<folders...>', 'one speaker’s audio and phone labels')
  .option('--voicing <model>', 'msd or gtd', 'msd')
  .option('--folds <n>', 'for the distortion; 0 leaves it out', Number, 10)
  .parse()
const { voicing, folds } = command.opts<{ voicing: string; folds: number }>()

const projectPath = analysedProject(...command.args)
/** The command's default, by which it deals the folds. */
const FOLD_SEED = 1
const TRAIN = ['train', projectPath, '--unit', 'phone', '--spectrum', '--voicing', voicing]

runCommand('draft', projectPath)
const training = runCommand<OutputOf<'models.train'>>(...TRAIN, '--name', 'voice')
const { utterances } = readVoice(projectPath)
const minutes = sum(utterances.map(({ labels }) => labels.seconds)) / 60
console.log(
  `Training on ${utterances.length} recordings (${minutes.toFixed(1)} min) takes ${training.seconds.toFixed(1)} s ` +
    `and ${training.peakMegabytes.toFixed(0)} MB.`,
)
const ownFolder = scratchFolder()
const speaking = runCommand<OutputOf<'voice.speak'>>('speak', projectPath, '--out', ownFolder)
const speed = sum(speaking.output.spoken.map(({ seconds }) => seconds)) / speaking.seconds
console.log(`Speaking them takes ${speaking.seconds.toFixed(1)} s: ${speed.toFixed(0)} times real time.`)
await compareWithEngine(projectPath, ownFolder)

if (folds > 0) {
  const validated = runCommand<OutputOf<'models.train'>>(...TRAIN, '--name', 'folds', '--folds', String(folds))
  printHead('Mel-cepstral distortion', 'dB')
  printRow('The voice, on its training data', training.output.voice?.melCepstralDistortionDb?.toFixed(2) ?? '–')
  printRow(`The voice, ${folds} folds`, validated.output.voice?.melCepstralDistortionDb?.toFixed(2) ?? '–')
  printRow(
    `One mean cepstrum a phone, ${folds} folds`,
    (await phoneMeanDistortionDb(utterances, folds, FOLD_SEED)).toFixed(2),
  )
}
