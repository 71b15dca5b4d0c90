/** Speech from labels. With a second model set for F0 it follows Figure 2 of Koriyama, Nose and Kobayashi. */
import { contextUnits } from '../hsmm/contexts/context-units.ts'
import { generateContour } from '../hsmm/generate-contour.ts'
import { f0Trajectory } from '../hsmm/generation/f0-trajectory.ts'
import { stateSequence } from '../hsmm/generation/state-sequence.ts'
import { streamTrajectory } from '../hsmm/generation/stream-trajectory.ts'
import type { ModelSet } from '../hsmm/model-set.ts'
import { withPredictedTiming } from '../hsmm/timing/predicted-timing.ts'
import type { Contour, Timing } from '../hsmm/training.ts'
import type { ContextUnit, RecordingLabels } from '../hsmm/units.ts'
import { framesOfLength } from '../pitch/track.ts'
import { withPredictedDurations } from './retime.ts'
import { vocode } from './vocoder.ts'
import type { Spectra, Voice } from '../hsmm/spectra/spectral-streams.ts'

export const DURATION_SOURCES = ['recorded', 'predicted'] as const
export type DurationSource = (typeof DURATION_SOURCES)[number]

export type VoiceSet = ModelSet & { voice: Voice }

export interface SpeechSettings {
  durations: DurationSource
  /** Where the tones lie. Labels that allow only the other timing get that one. */
  timing: Timing
  /** Its continuous contour takes the place of the voice's own F0, in the voice's register and under its voicing. */
  f0From?: ModelSet
  globalVariance: boolean
  seed: number
}

interface SpeechPlan {
  /** The phones, at the times at which they are spoken. */
  units: ContextUnit[]
  contour: Contour
  spectra: Spectra
  /** The timing that the tones got. */
  timing: Timing
}

/** What is settled for the labels as a whole, before any spectrum is generated. */
export interface PhonePlan extends Pick<SpeechPlan, 'units' | 'timing'> {
  seconds: number
  /** The contour of `f0From`. */
  f0Hz?: Float32Array
}

/** Undefined where the labels have no phones, or nothing from which `f0From` can generate. */
export function planPhones(model: VoiceSet, given: RecordingLabels, settings: SpeechSettings): PhonePlan | undefined {
  const { durations, f0From } = settings
  const timer = f0From?.timing || f0From?.tierTiming ? f0From : model
  const isPredicted = settings.timing === 'predicted' || contextUnits(given, 'prosodic', timer.tier).length === 0
  const predicted = isPredicted ? withPredictedTiming(given, timer) : undefined
  let labels = predicted ?? given
  let units = contextUnits(labels, 'phone', model.tier)
  if (units.length === 0) return undefined
  if (durations === 'predicted') {
    ;({ labels, units } = withPredictedDurations(model, labels, units))
    // The tones' places in moras stay as they were; here they are aligned with the new moras.
    if (predicted) labels = withPredictedTiming(labels, timer) ?? labels
  }

  const source = f0From && generateContour(f0From, labels, { speakerMeanLogF0: model.meanLogF0 })
  if (f0From && !source) return undefined
  return { units, seconds: labels.seconds, f0Hz: source?.f0Hz, timing: predicted ? 'predicted' : 'annotated' }
}

export function planFrames(
  model: VoiceSet,
  phones: PhonePlan,
  settings: Pick<SpeechSettings, 'globalVariance'>,
): SpeechPlan {
  const own = planUnits(model, phones.units, phones.seconds, settings)
  return { ...own, contour: { ...own.contour, f0Hz: phones.f0Hz ?? own.contour.f0Hz }, timing: phones.timing }
}

/** Undefined as for `planPhones`. */
export function planSpeech(model: VoiceSet, labels: RecordingLabels, settings: SpeechSettings): SpeechPlan | undefined {
  const phones = planPhones(model, labels, settings)
  return phones && planFrames(model, phones, settings)
}

/** For phones that have their contexts and their times already. */
export function planUnits(
  model: VoiceSet,
  units: ContextUnit[],
  seconds: number,
  { globalVariance }: Pick<SpeechSettings, 'globalVariance'>,
): SpeechPlan {
  const states = stateSequence(model, units, framesOfLength(seconds))
  const variance = globalVariance ? model.voice.globalVariance : undefined
  const spectra = {
    melCepstra: streamTrajectory(model.voice.spectrum, states, variance?.spectrum),
    aperiodicities: streamTrajectory(model.voice.aperiodicity, states),
  }
  return { units, contour: f0Trajectory(model, states, 'voiced', 0, variance?.f0), spectra, timing: 'annotated' }
}

/** The samples are at VOICE_RATE. */
export function speak(
  model: VoiceSet,
  labels: RecordingLabels,
  settings: SpeechSettings,
): (Omit<SpeechPlan, 'spectra'> & { samples: Float32Array }) | undefined {
  const plan = planSpeech(model, labels, settings)
  if (!plan) return undefined
  const { spectra, ...spoken } = plan
  return { ...spoken, samples: vocode(plan.contour, spectra, settings.seed) }
}
