import { Command } from 'commander'
import { EPOCHS, trainClassifier } from '../build/weights/train-classifier.ts'
import {
  readSpeakers,
  traceCopies,
  traceNoises,
  traceRecordings,
  withFolderOptions,
  type Folders,
  type Speaker,
  type Traced,
} from '../build/weights/training-speakers.ts'
import { seededRandom } from '../core/methods/numerics/random.ts'
import { classifyFrames } from '../core/methods/pitch/frame-classes.ts'
import mixture from '../resources/weights/movement-mixture.json' with { type: 'json' }
import { scoreTracks, type Accuracy } from './f0-reference.ts'
import { confusionOf, creakScores, type Classified } from './support/class-scores.ts'
import { trainPublishedNetwork } from './support/published-network.ts'

const FOLDS = 4

const folders = withFolderOptions(new Command())
  .description(`Score frame classes and voicing by networks that have not heard the speaker, in ${FOLDS} folds.`)
  .parse()
  .opts<Folders>()
const random = seededRandom(1)
const speakers: { speaker: Speaker; originals: Traced[]; copies: Traced[] }[] = []
for (const speaker of await readSpeakers(folders)) {
  const originals = await traceRecordings(speaker.recordings, mixture)
  speakers.push({ speaker, originals, copies: await traceCopies(speaker, originals, mixture, random) })
}
const noises = await traceNoises(mixture, random)

const results: Record<'ours' | 'published', Classified[]> = { ours: [], published: [] }
const voicing: Record<string, Accuracy> = {}
const creak: Record<string, ReturnType<typeof creakScores>> = {}
for (let fold = 0; fold < FOLDS; fold++) {
  const heard = speakers.filter((_, index) => index % FOLDS !== fold)
  const training = [...noises, ...heard.flatMap(({ originals, copies }) => [...originals, ...copies])]
  const classifier = trainClassifier(training, EPOCHS, random)
  // The paper trains on clean speech alone.
  const classifyAsPublished = trainPublishedNetwork(
    heard.flatMap(({ originals }) => originals),
    random,
  )
  for (const { speaker, originals, copies } of speakers.filter((one) => !heard.includes(one))) {
    const ours = originals.map((traced) => ({ traced, classes: classifyFrames(traced, classifier).classes }))
    results.ours.push(...ours)
    results.published.push(...originals.map((traced) => ({ traced, classes: classifyAsPublished(traced) })))
    if (speaker.corpus === 'creak') creak[speaker.name] = creakScores(ours, 'all')
    if (speaker.corpus !== 'referenced') continue
    for (const [kind, recordings] of Object.entries({ recorded: originals, degraded: copies })) {
      voicing[`${speaker.name}, ${kind}`] = scoreTracks(
        recordings.map((traced) => ({
          reference: traced.reference,
          track: { f0Hz: traced.f0Hz, ...classifyFrames(traced, classifier) },
        })),
      )
    }
  }
}

console.log('F0 and voicing against the laryngograph')
console.table(voicing)
console.log('Creak against modal frames, for each speaker')
console.table(creak)
for (const [name, classified] of Object.entries(results)) {
  console.log(`${name}: creak against modal frames, and per cent of each derived class (row) given each class (column)`)
  console.table({ all: creakScores(classified, 'all'), sonorants: creakScores(classified, 'sonorants') })
  console.table(confusionOf(classified))
}
