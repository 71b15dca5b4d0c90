import { alignedTable, counted, duration, oneLine, wrote, type Report } from '../../output/report.ts'
import type { Reported } from '../../runtime/call.ts'
import type { ModelSummary } from './outputs.ts'
import type { modelReadiness } from './readiness.ts'
import type { compareModels, modelTree, modelUnits, worstPhrases } from './reading-calls.ts'
import type { trainModels } from './train.ts'

type Scores = NonNullable<ModelSummary['scores']>['annotated']

const figure = (value: number | null | undefined, decimals: number, scale = 1): string =>
  typeof value === 'number' ? (scale * value).toFixed(decimals) : '–'

const SCORE_HEADS = ['RMSE (cents)', 'Correlation', 'Voicing error (%)', 'SD of log F0']

function scoreCells({ rmseCents, correlation, voicingError, generatedSd }: Partial<Scores> = {}): string[] {
  return [figure(rmseCents, 1), figure(correlation, 3), figure(voicingError, 1, 100), figure(generatedSd, 3)]
}

function voicingOf({ settings: { voicing, unvoiced } }: ModelSummary): string {
  return voicing === 'gtd' ? `GTD (${unvoiced})` : 'MSD'
}

/** How far the scores can be trusted. */
function scoredOn({ crossValidation, recordings, seenInTraining }: ModelSummary): string {
  if (recordings === 0) return 'no recordings'
  if (crossValidation) return `${crossValidation.folds} folds by ${crossValidation.by}`
  if (seenInTraining === recordings) return 'training data'
  return seenInTraining > 0 ? `${recordings} recordings, ${seenInTraining} from training` : 'unseen recordings'
}

export function describeModelSet(set: ModelSummary): string {
  const parts = [
    `${set.voice ? 'a whole voice of ' : ''}${set.settings.unit} units, ${voicingOf(set)}, ${counted(set.f0Leaves, 'F0 leaf', 'F0 leaves')}`,
    set.scores && `RMSE ${figure(set.scores.annotated.rmseCents, 1)} cents on ${scoredOn(set)}`,
    set.origin && `from ${set.origin}`,
  ]
  return `Model set ${set.name}: ${parts.filter(Boolean).join('; ')}${set.stale ? ' (stale)' : ''}`
}

const DRAFTS = 'Some tones are drafts, placed on the very F0 that is scored; predicted timing is the fairer test.'

export function reportModelSet(set: Reported<typeof trainModels>): Report {
  const { counts, scores, voice } = set
  const table = scores && [
    ['Timing', ...SCORE_HEADS],
    ['annotated', ...scoreCells(scores.annotated)],
    ...(scores.predicted ? [['predicted', ...scoreCells(scores.predicted)]] : []),
    ['(recorded)', '', '', '', figure(scores.annotated.recordedSd, 3)],
  ]
  const lines = [
    describeModelSet(set),
    counts
      ? `Trained on ${counted(counts.trained, 'unit')} of ${counted(set.recordings, 'recording')}; left out ` +
        `${counts.tooShort} too short, ${counts.tooLong} too long and ${counts.broken} that the labels do not explain.`
      : `Scored on ${counted(set.recordings, 'recording')}.`,
    ...(table ? alignedTable(table, [0]) : []),
    voice &&
      `Mel-cepstral distortion ${figure(voice.melCepstralDistortionDb, 2)} dB, with ${voice.spectrumLeaves} spectrum, ` +
        `${voice.aperiodicityLeaves} aperiodicity and ${set.durationLeaves} duration leaves.`,
    counts && !set.crossValidation && 'Scores on training data flatter a model; --folds N cross-validates.',
    set.draftTones && DRAFTS,
  ]
  return { lines: lines.flatMap((line) => line || []) }
}

export function reportComparison({ modelSets, files }: Reported<typeof compareModels>): Report {
  if (modelSets.length === 0) return { lines: ['There are no model sets yet.'], notes: wrote(files) }
  const row = (head: string, cell: (set: ModelSummary) => string): string[] => [head, ...modelSets.map(cell)]
  const timings = modelSets.some(({ scores }) => scores?.predicted)
    ? (['annotated', 'predicted'] as const)
    : (['annotated'] as const)
  const ofVoices = [
    ['As a whole voice'],
    row('  Mel-cepstral distortion (dB)', ({ voice }) => figure(voice?.melCepstralDistortionDb, 2)),
    row('  Spectrum leaves', ({ voice }) => figure(voice?.spectrumLeaves, 0)),
    row('  Aperiodicity leaves', ({ voice }) => figure(voice?.aperiodicityLeaves, 0)),
  ]
  const table = [
    row('', ({ name, stale }) => oneLine(name) + (stale ? ' (stale)' : '')),
    row('Unit', ({ settings }) => settings.unit),
    row('Voicing', voicingOf),
    row('MDL factor', ({ settings }) => String(settings.mdlFactor)),
    row('Recordings', ({ recordings }) => String(recordings)),
    row('Scored on', scoredOn),
    row('F0 leaves', ({ f0Leaves }) => String(f0Leaves)),
    row('Recorded SD of log F0', ({ scores }) => figure(scores?.annotated.recordedSd, 3)),
    ...timings.flatMap((timing) => [
      [`With ${timing} timing`],
      ...SCORE_HEADS.map((head, at) => row(`  ${head}`, ({ scores }) => scoreCells(scores?.[timing])[at])),
    ]),
    ...(modelSets.some(({ voice }) => voice) ? ofVoices : []),
  ]
  const drafts = modelSets.some(({ draftTones }) => draftTones) ? [DRAFTS] : []
  return { lines: [...alignedTable(table, [0]), ...drafts], notes: wrote(files) }
}

export function reportReadiness({
  recordings,
  units,
  canPredictTiming,
  draftTones,
}: Reported<typeof modelReadiness>): Report {
  const lines = Object.entries(units).flatMap(([unit, { usable, seconds, lacks }]) => [
    `For ${unit} units: ${usable} of ${counted(recordings, 'recording')} (${duration(seconds)})`,
    ...lacks.map(({ message }) => `  ${message}`),
  ])
  lines.push(
    canPredictTiming ? 'Timing can be predicted.' : 'Timing cannot be predicted: that takes X-JToBI tones and moras.',
  )
  return { lines: draftTones ? [...lines, 'Some tones are drafts that nobody has accepted.'] : lines }
}

export function reportPhrases({ name, kind, total, phrases, files }: Reported<typeof worstPhrases>): Report {
  if (total === 0) return { lines: [`${name} has no phrases scored with that timing.`] }
  const rows = phrases.map(({ rmseCents, recording, start, end, text }) => [
    ...[rmseCents.toFixed(0), oneLine(recording), start.toFixed(3), end.toFixed(3), oneLine(text)],
  ])
  return {
    lines: [
      `${name}: ${phrases.length} of ${counted(total, kind)}, the worst first`,
      ...alignedTable([['RMSE (cents)', 'Recording', 'Start', 'End', 'Text'], ...rows], [1, 4]),
    ],
    notes: wrote(files),
  }
}

export function reportTree({ name, title, lines }: Reported<typeof modelTree>): Report {
  return { lines: [`${name}: ${title}`, ...lines] }
}

export function reportUnits({ units, absent, files }: Reported<typeof modelUnits>): Report {
  const rows = units.map(({ name, count, meanSeconds, sdSeconds, meanCents, meaning }) => [
    ...[oneLine(name), String(count), `${figure(meanSeconds, 0, 1000)} ± ${figure(sdSeconds, 0, 1000)}`],
    ...[0, meanCents.length >> 1, -1].map((point) => figure(meanCents.at(point), 0)),
    meaning,
  ])
  return {
    lines: [
      ...alignedTable([['Unit', 'Count', 'Duration (ms)', 'Start', 'Middle', 'End', 'Meaning'], ...rows], [0, 6]),
      'Start, middle and end are mean F0 in cents re the speaker’s mean.',
      ...(absent.length > 0 ? [`Not in these recordings: ${absent.join(' ')}`] : []),
    ],
    notes: wrote(files),
  }
}
