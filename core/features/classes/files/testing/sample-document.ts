import { profileOf, toneRangeOf } from '../../../../methods/classes/describe/class-profile.ts'
import type { TrainingStep } from '../../../../methods/classes/inventory.ts'
import { modelOf } from '../../../../methods/classes/testing/synthetic.ts'
import type { Track } from '../../../../methods/pitch/track.ts'
import type { ClassExample, DocumentUnit, InventoryDocument } from '../document.ts'
import { inventoryFiles } from '../files.ts'

export function stepOf(classes: number, rmsCents = 200 / Math.sqrt(classes)): TrainingStep {
  return {
    classes,
    rmsCents,
    rmsCentsInterval: 5,
    rmsHz: rmsCents / 10,
    rmsHzInterval: 0.5,
    silhouette: classes > 1 ? 0.4 : null,
  }
}

/** Synthetic: these frames from 0.1 s into each of three seconds. The others, and those of NaN, are unvoiced at 999 Hz. */
export function sampleTrack(...hz: number[]): Track {
  const f0Hz = Float32Array.from({ length: 600 }, (_, frame) => hz[(frame % 200) - 20] || 999)
  const voiced = Uint8Array.from(f0Hz, (value) => Number(value !== 999))
  return {
    f0Hz,
    voiced,
    classes: voiced.map((it) => 1 - it),
    voicing: Float32Array.from(voiced),
    intensityDb: new Float32Array(600),
  }
}

/** Synthetic: every unit rises from 110 Hz to 220 Hz and falls to 155.6 Hz, stored an octave lower. */
export function sampleDocument(names = ['fall', 'rise'], unitCount = 6, text = 'ma'): InventoryDocument {
  const units = Array.from({ length: unitCount }, (_, unit): DocumentUnit => ({
    ...{ recording: text, speaker: text, label: text, previous: 'before', next: 'after', word: text },
    ...{ start: unit + 0.1, end: unit + 0.125, set: 'train', classId: (unit % names.length) + 1, doubtful: unit === 1 },
    ...{ rmsCents: 12.34567, distanceCents: 20, firstFrame: 200 * unit + 20, recordingId: 1 },
    ...{ offsetCents: 1200, cents: Float32Array.of(-1200, 0, -200, -400, -600) },
  }))
  const range = toneRangeOf(units.map(({ cents }) => cents))
  const classes = names.map((name, index) => {
    const members = units.filter(({ classId }) => classId === index + 1).map(({ cents }) => ({ cents, seconds: 0.2 }))
    const model = modelOf([-1200 + index / 3, 0, -500])
    return { ...model, id: index + 1, name, count: members.length, profile: profileOf(members, range) }
  })
  return {
    ...{ name: text, created: '2026-01-02T03:04:05.000Z', programVersion: '1.2.3', referenceHz: 110 },
    settings: {
      ...{ method: 'split', classes: names.length, split: 1, criterion: 'cmse', linkage: 'ward', seed: 7 },
      ...{ normalise: 'speaker', tier: text, speakers: [], leaveOutDoubtful: false },
    },
    stoppedBy: 'classes',
    counts: { train: unitCount, validation: 0, other: 0, tooShort: 2, unvoiced: 0, doubtful: 0 },
    history: names.map((_, index) => stepOf(index + 1)),
    error: stepOf(names.length),
    stepClasses: names.length,
    edits: [],
    dendrogram: chainOf(names.length),
    classes,
    units,
    trackOf: () => sampleTrack(110, 220, 195.998, 174.614, 155.563),
  }
}

/** The deepest tree that there is: each merge adds one leaf. */
export function chainOf(leaves: number): NonNullable<InventoryDocument['dendrogram']> {
  return {
    merges: Array.from({ length: leaves - 1 }, (_, merge) => ({
      left: merge === 0 ? 0 : leaves + merge - 1,
      right: merge + 1,
      height: 10 * (merge + 1),
    })),
    classOfLeaf: Array.from({ length: leaves }, (_, leaf) => leaf + 1),
  }
}

export function filesOf(document: InventoryDocument, examples: ClassExample[] = []): Record<string, string> {
  return Object.fromEntries(
    Object.entries(inventoryFiles(document, examples)).map(([name, content]) => [
      name,
      typeof content === 'string' ? content : [...content].join(''),
    ]),
  )
}
