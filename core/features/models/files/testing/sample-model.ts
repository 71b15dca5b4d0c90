import type { ModelSet } from '../../../../methods/hsmm/model-set.ts'

const f0Leaf = (hz: number, voicing: number, units: number) => ({
  ...{ means: [Math.log(hz), Math.LN2 / 200, 0], variances: [(Math.LN2 / 12) ** 2, 1e-4, 1e-4] },
  ...{ weights: [voicing, voicing, voicing], units },
})

/** Every F0 leaf rises by an octave a second, with a standard deviation of a semitone. */
export function sampleModel(): ModelSet {
  const tree = () => ({
    nodes: [
      { question: 0, no: 1, yes: ~0 },
      { question: 1, no: ~1, yes: ~2 },
    ],
    leaves: [f0Leaf(200, 1, 10), f0Leaf(100, 0.5, 20), f0Leaf(400, 0, 10)],
  })
  return {
    unit: 'phone',
    questions: [
      { name: 'C-a', patterns: ['*-a+*'], words: 'Is this phone a?' },
      { name: 'C-s', patterns: ['*-s+*'] },
    ],
    f0: { kind: 'msd', trees: [tree(), tree(), tree(), tree(), tree()] },
    durations: { nodes: [], leaves: [{ means: [1, 2, 3, 4, 10], variances: [1, 1, 1, 1, 1], weights: [], units: 40 }] },
    meanLogF0: Math.log(150),
    speakers: [],
  }
}
