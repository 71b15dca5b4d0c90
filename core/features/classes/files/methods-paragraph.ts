import { splitAttribute } from '../../../methods/annotation/attributes.ts'
import { MOST_CHOSEN_CLASSES } from '../../../methods/classes/class-counts.ts'
import type { DocumentSettings, InventoryDocument } from './document.ts'
import { counted, printed } from '../../../output/figures/numbers.ts'

const LOLIVE =
  'Lolive, D., Barbot, N. and Boeffard, O. (2007). Clustering algorithm for F0 curves based on hidden Markov models. ' +
  'Proceedings of the 6th ISCA Workshop on Speech Synthesis, 85–89.'

const KALAND =
  'Kaland, C. (2023). Contour clustering: A field-data-driven approach for documenting and analysing prototypical f0 ' +
  'contours. Journal of the International Phonetic Association, 53(1), 159–188.'

const NORMALISATIONS = {
  none: 'Contours were not normalised.',
  speaker: 'Each speaker’s mean in cents was subtracted.',
  unit: 'Each unit’s own mean in cents was subtracted.',
  declination:
    'Each utterance’s declination was subtracted: the regression line of its units’ means on time, drawn towards the ' +
    'speaker’s mean line.',
}

const PARTS = {
  whole: 'whole of each unit',
  rhyme: 'rhyme of each unit',
  vowel: 'vowel of each unit',
  voiced: 'voiced part of each unit',
  'voiced-rhyme': 'voiced part of each unit’s rhyme',
}

const CRITERIA = {
  mrmse: 'mean RMS error',
  rmsev: 'variance of the RMS error',
  cmse: 'cumulative mean squared error',
  'cmse-n': 'mean squared error',
}

const LINKAGES = { ward: 'Ward’s', complete: 'complete', average: 'average' }

const MOST_SPEAKERS_NAMED = 12

const listed = (items: string[]): string => new Intl.ListFormat('en-GB').format(items)

/** Plain text for a paper's methods section. It says only what the document records. */
export function methodsParagraph(document: InventoryDocument): string {
  return [material, preparation, model, learning, outcome].flatMap((part) => part(document)).join(' ')
}

/** The works that the paragraph cites. */
export function methodsReferences({ settings, origin }: InventoryDocument): string[] {
  if (settings.method === 'kmeans') return [KALAND]
  return settings.method === 'hierarchical' && origin === undefined ? [KALAND, LOLIVE] : [LOLIVE]
}

function material({ settings, units, counts, programVersion }: InventoryDocument): string[] {
  const recordings = new Set(units.map(({ speaker, recording }) => `${speaker}\n${recording}`)).size
  const speakers = [...new Set(units.map(({ speaker }) => speaker))]
  const names = speakers.length > 0 && speakers.length <= MOST_SPEAKERS_NAMED ? ` (${speakers.join(', ')})` : ''
  const corpus = settings.corpus ? ` of the corpus “${settings.corpus}”` : ''
  const labels = settings.labels?.length
    ? ` labelled ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(settings.labels)}`
    : ''
  const having = [...Map.groupBy((settings.attributes ?? []).map(splitAttribute), ([name]) => name)].map(
    ([name, own]) => `${name} was ${own.map(([, value]) => (value ? `“${value}”` : 'not given')).join(' or ')}`,
  )
  const search = settings.where ? ` that matched the search “${settings.where}”` : ''
  const leftOut = [
    { count: counts.tooShort, reason: 'as shorter than three frames' },
    { count: counts.unvoiced, reason: 'for want of voicing' },
    { count: counts.doubtful, reason: 'for doubtful F0' },
    { count: counts.overlapped ?? 0, reason: 'in overlap with another speaker' },
  ].flatMap(({ count, reason }) => (count > 0 ? [`${counted(count, 'interval')} ${reason}`] : []))
  const kept = units.filter(({ doubtful }) => doubtful).length
  return [
    `F0 contours were classified with Tonewright ${programVersion}.`,
    `The units were ${counted(units.length, 'interval')} of the tier “${settings.tier}”${labels}${search}, from ` +
      `${counted(recordings, 'recording')}${corpus} by ${counted(speakers.length, 'speaker')}${names}.`,
    ...(having.length > 0 ? [`Only recordings were used in which ${listed(having)}.`] : []),
    ...(leftOut.length > 0 ? [`The analysis left out ${listed(leftOut)}.`] : []),
    ...(kept > 0 ? [`It kept ${counted(kept, 'unit')} whose F0 was flagged as doubtful.`] : []),
  ]
}

function preparation({ settings, referenceHz }: InventoryDocument): string[] {
  return [
    `F0 was taken every 5 ms, converted to cents re ${referenceHz} Hz, interpolated linearly across unvoiced frames ` +
      'and smoothed by linear regression over 50 ms.',
    ...contourSentences(settings),
    NORMALISATIONS[settings.normalise],
    ...(settings.twoVoices
      ? [
          `The recordings of ${counted(settings.twoVoices, 'speaker')} held a low and a high voice, each of which had its own mean.`,
        ]
      : []),
  ]
}

export function contourSentences({ unitPart = 'whole', trimStart, trimEnd, tailSeconds }: DocumentSettings): string[] {
  const trims = [
    ...(trimStart ? [`its first ${printed(100 * trimStart)} %`] : []),
    ...(trimEnd ? [`its last ${printed(100 * trimEnd)} %`] : []),
  ]
  const less = trims.length > 0 ? `, less ${listed(trims)}` : ''
  const tail = tailSeconds ? `, with the voicing of the next ${printed(1000 * tailSeconds)} ms` : ''
  return unitPart === 'whole' && !less && !tail ? [] : [`The contour was that of the ${PARTS[unitPart]}${less}${tail}.`]
}

function distance({ levelWeight = 1 }: DocumentSettings): string {
  return levelWeight === 1 ? 'RMS distance' : `RMS distance (with differences in mean level weighted by ${levelWeight})`
}

function model({ settings, origin }: InventoryDocument): string[] {
  if (settings.method === 'sloped')
    return [
      'Extending Lolive, Barbot and Boeffard (2007), each class was three joined lines through four knots. A unit chose ' +
        'its two inner boundaries, could skip the first or last line, and went to the class with the least squared error.',
    ]
  if (settings.method === 'kmeans')
    return [
      'Each class was a contour of 20 equally spaced points, and each time-normalised unit went to the nearest by ' +
        `${distance(settings)} (cf. Kaland, 2023).`,
    ]
  const byCluster = settings.method === 'hierarchical' && origin === undefined
  return [
    'Following Lolive, Barbot and Boeffard (2007), each class was modelled by a left-to-right hidden Markov model ' +
      `with three Gaussian states${byCluster ? '' : ', and each unit went to the class with the likeliest Viterbi path'}.`,
  ]
}

function application({ adaptedSpeakers }: DocumentSettings, origin: string): string[] {
  const applied = `The classes were learnt elsewhere (${origin}) and applied here without retraining.`
  if (!adaptedSpeakers) return [applied]
  return [
    applied,
    `The F0 of ${counted(adaptedSpeakers, 'speaker')} was first brought to the median and the range (10th to 90th ` +
      'percentile) of the speech from which they were learnt, and cents are on that scale.',
  ]
}

function learning({ settings, origin, counts, stoppedBy, history }: InventoryDocument): string[] {
  if (origin !== undefined) return application(settings, origin)
  const other = counts.other > 0 ? `; the other ${printed(counts.other)} were only labelled` : ''
  const reached = counted(history.at(-1)?.classes ?? 0, 'class', 'classes')
  const stops = {
    classes: `The number of classes was set to ${printed(settings.classes ?? history.at(-1)?.classes ?? 0)}.`,
    'no-gain': `Growth ended at ${reached}, when a step no longer lowered the validation error.`,
    silhouette: `The number of classes was chosen from 2 to ${MOST_CHOSEN_CLASSES} by the greatest silhouette.`,
    'nothing-to-split': `Growth ended at ${reached}, when no class could be divided further.`,
  }
  return [
    `A random draw (seed ${settings.seed}) gave ${printed(counts.train)} units for training and ` +
      `${printed(counts.validation)} for validation${other}.`,
    method(settings),
    stops[stoppedBy],
  ]
}

function method(settings: DocumentSettings): string {
  const { split, criterion, twins, linkage } = settings
  switch (settings.method) {
    case 'sloped':
      return 'The knots were fitted to the training contours by alternating least squares, for the least mean RMS error.'
    case 'kmeans':
      return 'The classes were fitted to the training contours by k-means, for the least mean distance.'
    case 'split': {
      const which = split === 1 ? 'the class' : `the ${split} classes`
      const chosen = split === 'all' ? 'every class' : `${which} with the greatest ${CRITERIA[criterion]}`
      const restart = ' Each new class was also trained from a flat start, and the likelier model was kept.'
      return `Classes were grown from one by Gaussian splitting and Baum-Welch training, dividing ${chosen} at each step.${twins === 'published' ? '' : restart}`
    }
    case 'refined':
      return (
        'In place of their Gaussian splitting, all states shared one variance and the classes were fitted to the ' +
        'training contours by least squares.'
      )
    case 'hierarchical':
      return (
        'The training contours were time-normalised to 20 points and clustered agglomeratively (cf. Kaland, 2023), ' +
        `by ${distance(settings)} and ${LINKAGES[linkage]} linkage. Every other unit joined the cluster with the nearest mean, ` +
        'and a model was fitted to each cluster by least squares.'
      )
  }
}

function outcome(document: InventoryDocument): string[] {
  const { settings, classes, history, error, stepClasses, edits, stability, origin } = document
  const index = edits.length > 0 ? undefined : stability?.find((entry) => entry.classes === classes.length)?.index
  const earlierStep = stepClasses < (history.at(-1)?.classes ?? 0)
  const hasStates = settings.method !== 'sloped' && settings.method !== 'kmeans'
  const trajectories = hasStates ? 'the state means along their likeliest paths' : 'their classes’ trajectories'
  const scored = origin === undefined ? 'validation contours' : 'contours'
  return [
    ...(earlierStep
      ? [`An earlier step of that run, with ${counted(stepClasses, 'class', 'classes')}, was chosen.`]
      : []),
    ...(edits.length > 0 ? [`The inventory was then edited (${counted(edits.length, 'change')}).`] : []),
    `With ${counted(classes.length, 'class', 'classes')}, the mean RMS distance between the ${scored} and ` +
      `${trajectories} was ${printed(error.rmsCents, 1)} ± ${printed(error.rmsCentsInterval, 1)} ` +
      `cents, or ${printed(error.rmsHz, 2)} ± ${printed(error.rmsHzInterval, 2)} Hz (95 % confidence intervals).`,
    ...(index === undefined ? [] : [`Stability over seeds (adjusted Rand index) was ${printed(index, 2)}.`]),
    'Chao tone numbers describe each class’s mean time-normalised contour, on five equal levels between the 5th and ' +
      'the 95th percentile of F0 in cents (a range of at least five semitones).',
    ...(settings.normalise === 'unit'
      ? ['For those, each unit’s height relative to its speaker’s mean was restored.']
      : []),
  ]
}
