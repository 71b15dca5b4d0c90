import { writeFileSync } from 'node:fs'
import { Command } from 'commander'
import { installedPath } from '../../core/installation.ts'
import { seededRandom } from '../../core/methods/numerics/random.ts'
import { classifyFrames, type Classifier } from '../../core/methods/pitch/frame-classes.ts'
import { movementOf, type Movement } from '../../core/methods/pitch/movement-mixture.ts'
import { fitMixture, STARTING_MIXTURE } from './fit-mixture.ts'
import { EPOCHS, trainClassifier } from './train-classifier.ts'
import { recordingsOf, traceRecordings, traceTrainingSet, type Traced } from './traced-recordings.ts'
import { readSpeakers, withFolderOptions, type Folders } from './training-speakers.ts'

const SEED = 1

function movementsOf(traced: Traced, classifier: Classifier): Movement[] {
  const { voiced } = classifyFrames(traced, classifier)
  const change = (frame: number): number => Math.log2(traced.f0Hz[frame] / traced.f0Hz[frame - 1])
  return [...voiced.keys()]
    .filter((frame) => frame >= 2 && voiced[frame - 2] && voiced[frame - 1] && voiced[frame])
    .map((frame) => movementOf(change(frame - 1), change(frame)))
}

/** @returns the weights as they were written, rounded */
function write<Weights>(name: string, weights: Weights): Weights {
  const text = JSON.stringify(weights, (_, value: unknown) =>
    typeof value === 'number' ? Number(value.toPrecision(5)) : value,
  )
  writeFileSync(installedPath('resources', 'weights', name), `${text}\n`)
  return JSON.parse(text) as Weights
}

const folders = withFolderOptions(new Command())
  .description('Rebuild every file in resources/weights. The result does not depend on the weights already there.')
  .parse()
  .opts<Folders>()
const speakers = await readSpeakers(folders)

// The mixture is fitted on voiced frames, so a first network has to find them.
const plain = await traceRecordings(
  speakers.flatMap(({ recordings }) => recordings),
  STARTING_MIXTURE,
)
const firstClassifier = trainClassifier(plain, 1, seededRandom(SEED))
const movements = plain.flatMap((traced) => movementsOf(traced, firstClassifier))
const mixture = write('movement-mixture.json', fitMixture(movements))
console.log(`Fitted the mixture on ${movements.length} voiced frames.`)

const varied = recordingsOf(await traceTrainingSet(speakers, mixture))
write('frame-classifier.json', trainClassifier(varied, EPOCHS, seededRandom(SEED)))
console.log(`Trained the classifier on ${varied.reduce((sum, { labels }) => sum + labels.length, 0)} frames.`)
