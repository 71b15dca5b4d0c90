import { Command } from 'commander'
import { textsByFrame } from '../build/weights/frame-labels.ts'
import { traceRecordings } from '../build/weights/traced-recordings.ts'
import { readSpeakers } from '../build/weights/training-speakers.ts'
import { signalOf } from '../core/audio/signal.ts'
import { classifyFrames, SHIPPED_CLASSIFIER, type Classifier } from '../core/methods/pitch/frame-classes.ts'
import { collectExamples, retrainClassifier } from '../core/methods/pitch/retrain.ts'
import { estimateRange, surveyPitch } from '../core/methods/pitch/speaker-range.ts'
import { frameSpan, IRREGULAR, VOICED, type FrameClass } from '../core/methods/pitch/track.ts'
import mixture from '../resources/weights/movement-mixture.json' with { type: 'json' }

const SLIP_FRAMES = 60

const [folder] = new Command()
  .description(
    "Play a user who corrects the first half of each speaker's marked speech, and score the second half. " +
      'Then wrongly call 0.3 s of voice unvoiced, and count the frames that change class elsewhere. ' +
      'The shipped network has heard the corpus it was built from; for a fair test, rebuild without the speakers tested.',
  )
  .argument('<folder>', 'one speaker a file, as NAME.wav with phone and creak tiers in NAME.TextGrid')
  .parse().args

const rows: Record<string, Record<string, number>> = {}
for (const { name, recordings } of await readSpeakers({ referenced: [], creak: [folder], phoned: [] })) {
  const [traced] = await traceRecordings(recordings, mixture)
  const frames = traced.labels.length
  const marks = textsByFrame(traced.creak ?? [], frames)
  const creaks = (traced.creak ?? []).filter(({ text }) => text === 'c')
  if (creaks.length < 2) continue
  const [middle] = frameSpan(creaks[(creaks.length >> 1) - 1].end, Infinity, frames)
  const before = classifyFrames(traced, SHIPPED_CLASSIFIER)
  const corrected = marks.slice(0, middle).flatMap((mark, frame): { frame: number; frameClass: FrameClass }[] => {
    const isIrregular = before.classes[frame] === IRREGULAR
    if (mark === 'c' && !isIrregular) return [{ frame, frameClass: 'irregular' }]
    return mark === 'm' && isIrregular ? [{ frame, frameClass: before.voiced[frame] ? 'voiced' : 'unvoiced' }] : []
  })
  if (corrected.length === 0) continue
  const signal = signalOf(recordings[0].samples, recordings[0].sampleRate)
  const range = estimateRange([await surveyPitch(signal)])
  const retrainedOn = async (corrections: typeof corrected): Promise<Classifier> =>
    retrainClassifier([await collectExamples(signal, range, corrections)], 1).classifier
  const classifier = await retrainedOn(corrected)
  const vowel = before.classes.findIndex((_, frame) =>
    before.classes.slice(frame, frame + 30).every((it) => it === VOICED),
  )
  const slip = Array.from({ length: SLIP_FRAMES }, (_, i) => ({ frame: vowel + i, frameClass: 'unvoiced' as const }))
  const upset = classifyFrames(traced, await retrainedOn(slip)).classes.filter(
    (index, frame) => index !== before.classes[frame] && (frame < vowel || frame >= vowel + SLIP_FRAMES),
  )
  const balancedAccuracy = (tested: Classifier): number => {
    const classes = classifyFrames(traced, tested).classes.subarray(middle)
    const [creak, modal] = ['c', 'm'].map((mark) => {
      const marked = classes.filter((_, frame) => marks[middle + frame] === mark)
      return marked.filter((index) => (index === IRREGULAR) === (mark === 'c')).length / marked.length
    })
    return Number(((creak + modal) / 2).toFixed(3))
  }
  const changed = classifyFrames(traced, classifier).voiced.filter((value, frame) => value !== before.voiced[frame])
  rows[name] = {
    corrected: corrected.length,
    before: balancedAccuracy(SHIPPED_CLASSIFIER),
    after: balancedAccuracy(classifier),
    'voicing changed %': Number(((100 * changed.length) / frames).toFixed(1)),
    'changed by a slip %': Number(((100 * upset.length) / frames).toFixed(1)),
  }
}
console.table(rows)
