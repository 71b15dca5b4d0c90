import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Command } from 'commander'
import type { OutputOf } from '../core/api/contract.ts'
import { labelsOf } from '../core/api/models/read-recordings.ts'
import { withAudio } from '../core/audio/audio-file.ts'
import { runHtsEngine } from '../core/formats/htsvoice/testing/hts-engine.ts'
import { contextUnits } from '../core/models/contexts/context-units.ts'
import { dealFolds } from '../core/models/folds.ts'
import { scoreContours, type ContourPair } from '../core/models/scores.ts'
import type { Contour, ModelRecording } from '../core/models/training.ts'
import type { ContextUnit } from '../core/models/units.ts'
import { mean, sum } from '../core/numerics/statistics.ts'
import { frameSpan, STEP_SECONDS } from '../core/pitch/track.ts'
import { readModelSet, readParameters } from '../core/store/model-sets.ts'
import { Project } from '../core/store/project.ts'
import { listRecordings, storedPhoneSets, type Recording } from '../core/store/recordings.ts'
import { readTrack } from '../core/store/tracks.ts'
import { analyseSpectra } from '../core/voice/analyse-spectra.ts'
import { melCepstralDistortionDb } from '../core/voice/distortion.ts'
import { planSpeech, type VoiceSet } from '../core/voice/speak.ts'
import { CEPSTRUM_SIZE } from '../core/voice/voice.ts'
import { PRAAT, TONEWRIGHT, type PeerTrack } from './f0-peers-trackers.ts'
import { runCommand } from './run-command.ts'

const command = new Command()
  .description('Train and time a whole voice, measure its distortion, and have hts_engine speak it.')
  .argument('<folders...>', 'one speaker’s audio and phone labels')
  .option('--voicing <model>', 'msd or gtd', 'msd')
  .option('--folds <n>', 'for the distortion; 0 leaves it out', Number, 10)
  .parse()
const { voicing, folds } = command.opts<{ voicing: string; folds: number }>()

interface Utterance extends ModelRecording {
  recording: Recording
  units: ContextUnit[]
}

const scratch = mkdtempSync(join(tmpdir(), 'tonewright-bench-'))
const projectPath = join(scratch, 'bench.tonewright')
const newFolder = (): string => mkdtempSync(join(scratch, 'run-'))
const TRAIN = ['train', projectPath, '--unit', 'phone', '--spectrum', '--voicing', voicing]
const SPEECH = { durations: 'recorded', timing: 'annotated', globalVariance: true, seed: 1 } as const

function readVoice(): { model: VoiceSet; utterances: Utterance[] } {
  const project = new Project(projectPath)
  const phoneSets = storedPhoneSets(project)
  const utterances = listRecordings(project).flatMap((recording) => {
    const [labels, recorded] = [labelsOf(project, recording, phoneSets), readTrack(project, recording.id)]
    const units = contextUnits(labels, 'phone')
    return recorded && units.length > 0 ? { recording, speaker: recording.speaker, labels, recorded, units } : []
  })
  const model = readParameters(project, readModelSet(project, 'voice').id) as VoiceSet
  project.close()
  return { model, utterances }
}

const framesOf = ({ start, end }: ContextUnit, { voiced }: Contour): number[] => {
  const [first, pastLast] = frameSpan(start, end, voiced.length)
  return Array.from({ length: pastLast - first }, (_, at) => first + at)
}
const cepstrumAt = (cepstra: Float32Array, frame: number): Float32Array =>
  cepstra.subarray(frame * CEPSTRUM_SIZE, (frame + 1) * CEPSTRUM_SIZE)

/** On the voice's own folds and frames. A phone that a fold never met gets the mean of all its speech. */
async function phoneMeanDistortionDb(utterances: Utterance[]): Promise<number> {
  const { passages } = dealFolds(
    utterances.map(({ units }) => units),
    folds,
    SPEECH.seed,
  )
  const frames: { name: string; fold?: number; cepstrum: Float32Array }[] = []
  for (const [index, { recording, recorded, units }] of utterances.entries()) {
    const { melCepstra } = await withAudio(recording.audioPath, recording.channel - 1, (signal) =>
      analyseSpectra(signal, recorded),
    )
    for (const unit of units.filter(({ kind }) => kind !== 'pause')) {
      const fold = passages[index].find(({ end }) => end > unit.start)?.fold
      for (const frame of framesOf(unit, recorded))
        frames.push({ name: unit.name, fold, cepstrum: cepstrumAt(melCepstra, frame) })
    }
  }
  const meanOf = (some: typeof frames): Float32Array =>
    new Float32Array(CEPSTRUM_SIZE).map(
      (_, order) => some.reduce((total, { cepstrum }) => total + cepstrum[order], 0) / some.length,
    )
  const distortions = [...Map.groupBy(frames, ({ fold }) => fold)].flatMap(([fold, leftOut]) => {
    const training = frames.filter((frame) => frame.fold !== fold)
    const means = new Map([...Map.groupBy(training, ({ name }) => name)].map(([name, some]) => [name, meanOf(some)]))
    const overall = meanOf(training)
    return leftOut.map(({ name, cepstrum }) => melCepstralDistortionDb(means.get(name) ?? overall, cepstrum, 0))
  })
  return mean(distortions)
}

/** On the frames of `recorded`. Beyond its ends it is unvoiced. */
function pairOf(recorded: Contour, { f0Hz, voiced, firstSeconds }: PeerTrack): ContourPair {
  const shift = Math.round(firstSeconds / STEP_SECONDS)
  const generated = {
    f0Hz: recorded.f0Hz.map((_, frame) => f0Hz[frame - shift] ?? f0Hz[0]),
    voiced: recorded.voiced.map((_, frame) => voiced[frame - shift] ?? 0),
  }
  return { recorded, generated, speaker: '' }
}

function printScores(title: string, pairs: ContourPair[]): void {
  const { correlation, rmseCents, voicingError } = scoreContours(pairs, 'voiced')
  console.log(
    `| ${title} | ${correlation?.toFixed(3)} | ${rmseCents?.toFixed(1)} | ${(100 * (voicingError ?? NaN)).toFixed(1)} |`,
  )
}

async function compareWithEngine(model: VoiceSet, utterances: Utterance[], ownFolder: string): Promise<void> {
  const [exported, engineFolder] = [newFolder(), join(scratch, 'engine')]
  mkdirSync(engineFolder)
  runCommand('export', projectPath, 'voice', '--name', 'voice', '--out', exported)
  const pairs: ContourPair[] = []
  const distortions: number[] = []
  let clipped = 0
  for (const {
    recording: { name },
    labels,
  } of utterances) {
    const stem = join(engineFolder, name)
    const { logF0, melCepstra } = runHtsEngine(
      join(exported, 'voice.htsvoice'),
      join(exported, 'labels', `${name}.lab`),
      stem,
    )
    const plan = planSpeech(model, labels, SPEECH)
    if (!plan) throw new Error(`${name} cannot be spoken.`)
    const voiced = Uint8Array.from(logF0, (value) => Number(value > 0))
    pairs.push(pairOf(plan.contour, { f0Hz: logF0.map(Math.exp), voiced, firstSeconds: 0 }))
    const frames = plan.units.flatMap((unit) => (unit.kind === 'pause' ? [] : framesOf(unit, plan.contour)))
    for (const frame of frames.filter((it) => it < logF0.length))
      distortions.push(melCepstralDistortionDb(melCepstra, plan.spectra.melCepstra, frame))
    const samples = new Int16Array(new Uint8Array(readFileSync(`${stem}.wav`).subarray(44)).buffer)
    clipped += Number(samples.some((sample) => Math.abs(sample) >= 32_767))
  }

  console.log('\n| F0, in frames voiced in both | Correlation | RMSE, cents | Voicing differs, % |\n|---|---|---|---|')
  printScores('hts_engine’s generated against ours', pairs)
  for (const [speaker, folder] of [
    ['hts_engine’s', engineFolder],
    ['Our', ownFolder],
  ]) {
    const files = utterances.map(({ recording }) => join(folder, `${recording.name}.wav`))
    for (const tracker of [PRAAT, TONEWRIGHT]) {
      const tracks = newFolder()
      await (
        await tracker.prepare(files, tracks, true)
      )()
      const tracked = utterances.map(({ recorded }, at) => pairOf(recorded, tracker.read(files[at], tracks)))
      printScores(`${speaker} speech (${tracker.name}) against the recordings`, tracked)
    }
  }
  console.log(
    `\nhts_engine’s mel-cepstra lie ${mean(distortions).toFixed(2)} dB from ours; it clips in ${clipped} of ${utterances.length}.`,
  )
}

try {
  runCommand('import', projectPath, ...command.args)
  runCommand('analyse', projectPath)
  runCommand('draft', projectPath)
  const training = runCommand<OutputOf<'models.train'>>(...TRAIN, '--name', 'voice')
  const { model, utterances } = readVoice()
  const minutes = sum(utterances.map(({ labels }) => labels.seconds)) / 60
  console.log(
    `Training on ${utterances.length} recordings (${minutes.toFixed(1)} min) takes ${training.seconds.toFixed(1)} s ` +
      `and ${training.peakMegabytes.toFixed(0)} MB.`,
  )
  const ownFolder = newFolder()
  const speaking = runCommand<OutputOf<'voice.speak'>>('speak', projectPath, '--out', ownFolder)
  const speed = sum(speaking.output.spoken.map(({ seconds }) => seconds)) / speaking.seconds
  console.log(`Speaking them takes ${speaking.seconds.toFixed(1)} s: ${speed.toFixed(0)} times real time.`)
  await compareWithEngine(model, utterances, ownFolder)

  if (folds > 0) {
    const validated = runCommand<OutputOf<'models.train'>>(...TRAIN, '--name', 'folds', '--folds', String(folds))
    console.log('\n| Mel-cepstral distortion | dB |\n|---|---|')
    console.log(`| The voice, on its training data | ${training.output.voice?.melCepstralDistortionDb?.toFixed(2)} |`)
    console.log(`| The voice, ${folds} folds | ${validated.output.voice?.melCepstralDistortionDb?.toFixed(2)} |`)
    console.log(
      `| One mean cepstrum a phone, ${folds} folds | ${(await phoneMeanDistortionDb(utterances)).toFixed(2)} |`,
    )
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
