import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runHtsEngine } from '../../core/formats/htsvoice/testing/hts-engine.ts'
import { scoreContours, type ContourPair } from '../../core/methods/hsmm/scores.ts'
import type { Contour } from '../../core/methods/hsmm/training.ts'
import { mean } from '../../core/methods/numerics/statistics.ts'
import { STEP_SECONDS } from '../../core/methods/pitch/track.ts'
import { melCepstralDistortionDb } from '../../core/methods/hsmm/spectra/distortion.ts'
import { planSpeech } from '../../core/methods/voice/speak.ts'
import { printHead, printRow } from './markdown-table.ts'
import { runCommand } from './run-command.ts'
import { scratchFolder } from './scratch.ts'
import { PRAAT, TONEWRIGHT, tracksBy, type PeerTrack } from './trackers.ts'
import { framesOf, readVoice } from './voice-utterances.ts'

const SPEECH = { durations: 'recorded', timing: 'annotated', globalVariance: true, seed: 1 } as const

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
  printRow(
    title,
    correlation?.toFixed(3) ?? '–',
    rmseCents?.toFixed(1) ?? '–',
    (100 * (voicingError ?? NaN)).toFixed(1),
  )
}

/** Has hts_engine speak the exported voice, and compares that with our own speech, which lies in `ownFolder`. */
export async function compareWithEngine(projectPath: string, ownFolder: string): Promise<void> {
  const { model, utterances } = readVoice(projectPath)
  const [exported, engineFolder] = [scratchFolder(), scratchFolder()]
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

  printHead('F0, in frames voiced in both', 'Correlation', 'RMSE, cents', 'Voicing differs, %')
  printScores('hts_engine’s generated against ours', pairs)
  for (const [speaker, folder] of [
    ['hts_engine’s', engineFolder],
    ['Our', ownFolder],
  ]) {
    const files = utterances.map(({ recording }) => join(folder, `${recording.name}.wav`))
    for (const tracker of [PRAAT, TONEWRIGHT]) {
      const tracks = await tracksBy(tracker, files)
      const tracked = utterances.map(({ recorded }, at) => pairOf(recorded, tracks[at]))
      printScores(`${speaker} speech (${tracker.name}) against the recordings`, tracked)
    }
  }
  console.log(
    `\nhts_engine’s mel-cepstra lie ${mean(distortions).toFixed(2)} dB from ours; it clips in ${clipped} of ${utterances.length}.`,
  )
}
