import { areScoredAlike, knowSameTones } from '../../methods/hsmm/describe/comparable.ts'
import { unitTitle } from '../../methods/hsmm/describe/unit-meanings.ts'
import { SKELETON_TIER } from '../../methods/hsmm/tier-tones.ts'
import { english } from '../../output/message.ts'
import { counted, duration, type Report } from '../../output/report.ts'
import { sidewaysLines, tableLines } from '../../output/table-text.ts'
import { tableOf } from '../../output/table.ts'
import type { Reported } from '../../runtime/call.ts'
import type { modelFactors } from './factors-call.ts'
import { curvesTable, factorsTable } from './factor-tables.ts'
import { timingLines } from './files/tree-text.ts'
import type { ModelSummary } from './outputs.ts'
import type { modelReadiness } from './readiness.ts'
import type { compareModels, modelTiming, modelTree, modelUnits, worstPhrases } from './reading-calls.ts'
import { comparisonTable, phrasesTable, SCORE_COLUMNS, scoredOn, unitsTable } from './tables.ts'
import type { trainModels } from './train.ts'

const figure = (value: number | null, decimals: number): string => value?.toFixed(decimals) ?? '–'

const tierOf = ({ tier }: { tier?: string }): string => (tier === undefined ? '' : ` with the tones of "${tier}"`)

function voicingOf({ settings: { voicing, unvoiced } }: ModelSummary): string {
  return voicing === 'gtd' ? `GTD (${unvoiced})` : 'MSD'
}

export function describeModelSet(set: ModelSummary): string {
  const baseline = set.scores?.annotated.baseline
  const parts = [
    `${set.voice ? 'a whole voice of ' : ''}${set.settings.unit} units${tierOf(set.settings)}, ${voicingOf(set)}, ${counted(set.f0Leaves, 'F0 leaf', 'F0 leaves')}`,
    set.scores &&
      `RMSE ${figure(set.scores.annotated.rmseCents, 1)} cents${baseline ? ` (baseline ${figure(baseline.rmseCents, 1)})` : ''} on ${scoredOn(set)}`,
    set.settings.adaptFrom && `adapted from ${set.settings.adaptFrom}`,
    set.origin && `from ${set.origin}`,
  ]
  return `Model set ${set.name}: ${parts.filter(Boolean).join('; ')}${set.stale ? ' (stale)' : ''}`
}

const BASELINE = 'The baseline is straight lines between mean F0 at the tones or, without any, along the breath group.'
const DRAFTS = 'Some tones are drafts, placed on the very F0 that is scored; predicted timing is the fairer test.'

export function reportModelSet(set: Reported<typeof trainModels>): Report {
  const { counts, voice } = set
  const lines = [
    describeModelSet(set),
    counts
      ? `Trained on ${counted(counts.trained, 'unit')} of ${counted(set.recordings, 'recording')}; left out ` +
        `${counts.tooShort} too short, ${counts.tooLong} too long and ${counts.broken} that the labels do not explain.`
      : `Scored on ${counted(set.recordings, 'recording')}.`,
    counts?.overlapped !== undefined &&
      `Also left out ${counted(counts.overlapped, 'unit')} in overlap with another speaker.`,
    ...sidewaysLines(tableOf([set], SCORE_COLUMNS)),
    set.scores && BASELINE,
    set.voicingLeaves !== undefined && 'Voicing comes from phone units in the recordings that have phones.',
    voice &&
      `Mel-cepstral distortion ${figure(voice.melCepstralDistortionDb, 2)} dB (the mean spectrum gives ${figure(voice.baselineDistortionDb ?? null, 2)}), with ${voice.spectrumLeaves} spectrum, ` +
        `${voice.aperiodicityLeaves} aperiodicity and ${set.durationLeaves} duration leaves.`,
    counts && !set.crossValidation && 'Scores on training data flatter a model; --folds N cross-validates.',
    set.draftTones && DRAFTS,
    set.settings.tier === SKELETON_TIER &&
      'The peaks and valleys were found in the very F0 that is scored; predicted timing is the fairer test.',
  ]
  return { lines }
}

export function reportComparison({ modelSets }: Reported<typeof compareModels>): Report {
  if (modelSets.length === 0) return { lines: ['There are no model sets yet.'] }
  return {
    lines: [
      ...sidewaysLines(comparisonTable(modelSets)),
      !areScoredAlike(modelSets) &&
        'These were not scored on the same speech in the same way; to compare them, give each the same recordings and --folds.',
      !knowSameTones(modelSets) &&
        'These do not know the same tones; to compare their units, give each the same --tier.',
      modelSets.some(({ draftTones }) => draftTones) && DRAFTS,
    ],
  }
}

export function reportReadiness({
  recordings,
  units,
  canPredictTiming,
  draftTones,
}: Reported<typeof modelReadiness>): Report {
  const lines = Object.entries(units).flatMap(([unit, { usable, seconds, lacks, tier }]) => [
    `For ${unit} units${tierOf({ tier })}: ${usable} of ${counted(recordings, 'recording')} (${duration(seconds)})`,
    ...lacks.map(({ message }) => `  ${message}`),
  ])
  lines.push(
    canPredictTiming
      ? 'Timing can be predicted.'
      : 'Timing cannot be predicted: that takes tones, and syllables or moras.',
  )
  return { lines: draftTones ? [...lines, 'Some tones are drafts that nobody has accepted.'] : lines }
}

export function reportPhrases({ name, kind, total, phrases }: Reported<typeof worstPhrases>): Report {
  if (total === 0) return { lines: [`${name} has no phrases scored with that timing.`] }
  const heading = `${name}: ${phrases.length} of ${counted(total, kind)}, the worst first`
  return { lines: [heading, ...tableLines(phrasesTable(phrases))] }
}

export function reportFactors({ name, factors, curves }: Reported<typeof modelFactors>): Report {
  if (factors.length === 0)
    return {
      lines: [
        `No factor explains the F0 of ${name}: its trees ask nothing about the speech, or no recording has its labels.`,
      ],
    }
  return {
    lines: [
      `${name}: the share of the variance of generated F0 that each factor explains by itself`,
      ...tableLines(factorsTable(factors)),
      ...(curves
        ? [
            '',
            `${curves.subject}: mean generated F0 in cents re the speaker’s mean`,
            ...tableLines(curvesTable(curves)),
          ]
        : []),
    ],
  }
}

export function reportTiming({ name, timing }: Reported<typeof modelTiming>): Report {
  return { lines: timing ? timingLines(timing) : [`${name} predicts no tones.`] }
}

export function reportTree({ name, title, lines }: Reported<typeof modelTree>): Report {
  return { lines: [`${name}: ${title}`, ...lines] }
}

export function reportUnits({ unit, units, absent }: Reported<typeof modelUnits>): Report {
  return {
    lines: [
      ...tableLines(unitsTable(units, unit)),
      'Start, middle and end are mean F0 in cents re the speaker’s mean.',
      absent.length > 0 &&
        `Not in these recordings: ${absent.map((name) => english(unitTitle(name, unit))).join(', ')}`,
    ],
  }
}
