import { Command } from 'commander'
import { CONDITIONS } from '../build/weights/augment.ts'
import { measure, recordingsOf, traceTrainingSet, type Traced } from '../build/weights/traced-recordings.ts'
import { EPOCHS, trainClassifier } from '../build/weights/train-classifier.ts'
import { readSpeakers, withFolderOptions, type Folders } from '../build/weights/training-speakers.ts'
import { seededRandom } from '../core/methods/numerics/random.ts'
import { classifyFrames } from '../core/methods/pitch/frame-classes.ts'
import { bridged } from '../core/methods/pitch/smooth-contour.ts'
import mixture from '../resources/weights/movement-mixture.json' with { type: 'json' }
import { scoreTracks, type Comparison } from './f0-reference.ts'
import { confusionOf, creakScores, type Classified } from './support/class-scores.ts'
import { trainPublishedNetwork } from './support/published-network.ts'
import { underCondition } from './support/under-condition.ts'

const FOLDS = 4
/** Of each speaker with a laryngograph, under each condition. */
const DEGRADED_RECORDINGS = 21

const folders = withFolderOptions(new Command())
  .description(`Score frame classes and voicing by networks that have not heard the speaker, in ${FOLDS} folds.`)
  .parse()
  .opts<Folders>()
const random = seededRandom(1)
const read = await readSpeakers(folders)
const { synthetic, ...set } = await traceTrainingSet(read, mixture)
const speakers = set.speakers.map((traced, index) => ({ ...traced, speaker: read[index] }))

const results: Record<'ours' | 'published', Classified[]> = { ours: [], published: [] }
const voicing: Record<string, Comparison[]> = {}
const creak: Record<string, ReturnType<typeof creakScores>> = {}
for (let fold = 0; fold < FOLDS; fold++) {
  const heard = speakers.filter((_, index) => index % FOLDS !== fold)
  const classifier = trainClassifier(recordingsOf({ speakers: heard, synthetic }), EPOCHS, random)
  // The paper trains on clean speech alone.
  const classifyAsPublished = trainPublishedNetwork(
    heard.flatMap(({ originals }) => originals),
    random,
  )
  for (const { speaker, originals } of speakers.filter((one) => !heard.includes(one))) {
    const ours = originals.map((traced) => ({ traced, classes: classifyFrames(traced, classifier).classes }))
    results.ours.push(...ours)
    results.published.push(...originals.map((traced) => ({ traced, classes: classifyAsPublished(traced) })))
    if (speaker.corpus === 'creak') creak[speaker.name] = creakScores(ours, 'all')
    if (speaker.corpus !== 'referenced') continue
    const compared = (reference: Traced['reference'], measured: Awaited<ReturnType<typeof measure>>): Comparison => {
      const { voiced } = classifyFrames(measured, classifier)
      return { reference, track: { voiced, f0Hz: bridged(measured.f0Hz, voiced, measured.f0Hz[0]) } }
    }
    voicing[speaker.name] = originals.map((traced) => compared(traced.reference, traced))
    for (const condition of CONDITIONS) {
      for (const copy of await underCondition(speaker.recordings.slice(0, DEGRADED_RECORDINGS), condition)) {
        ;(voicing[`all, ${condition}`] ??= []).push(compared(copy.reference, await measure(copy, mixture)))
      }
    }
  }
}

console.log('F0 and voicing against the laryngograph')
console.table(Object.fromEntries(Object.entries(voicing).map(([name, compared]) => [name, scoreTracks(compared)])))
console.log('Creak against modal frames, for each speaker')
console.table(creak)
for (const [name, classified] of Object.entries(results)) {
  console.log(`${name}: creak against modal frames, and per cent of each derived class (row) given each class (column)`)
  console.table({ all: creakScores(classified, 'all'), sonorants: creakScores(classified, 'sonorants') })
  console.table(confusionOf(classified))
}
