import { describe, expect, it } from 'vitest'
import { corpusFit, worstFirst } from './corpus-fit.ts'
import { largestGroups, parameterGroup, parameterGroups, peakParameters } from './parameter-table.ts'

const REGISTER = { bottomHz: 100, topHz: 400 }

/** From the register's top to its bottom, which is 1 on the RONDO scale; the fall is level. */
function peak(riseSeconds: number, fittedSeconds?: number) {
  const fitted = fittedSeconds && {
    rise: { seconds: fittedSeconds, amplitude: 1 },
    fall: { seconds: 0.3, amplitude: 0.1 },
  }
  const points = { time: 1, hz: 400, rise: { time: 1 - riseSeconds, hz: 100 }, fall: { time: 1.01, hz: 400 } }
  return peakParameters({ ...points, fitted: fitted || undefined }, REGISTER)
}

const near = (count: number, mean: number, sd: number) => ({
  count,
  mean: expect.closeTo(mean),
  sd: expect.closeTo(sd, 4),
})

describe('the table of parameters', () => {
  it('has the means and deviations worked out on paper, with errors of either sign adding up', () => {
    const { parameters } = parameterGroup('', [peak(0.1, 0.2), peak(0.3, 0.2), peak(0.5, 0.8)])
    expect(parameters).toMatchObject({
      riseSeconds: { fitted: near(3, 0.4, 0.34641), predicted: near(3, 0.3, 0.2), error: near(3, 0.16667, 0.11547) },
      riseAmplitude: { fitted: near(3, 1, 0), predicted: near(3, 1.05, 0), error: near(3, 0.05, 0) },
      fallSeconds: { fitted: near(3, 0.3, 0), predicted: near(3, 0.05, 0), error: near(3, 0.25, 0) },
      fallAmplitude: { fitted: near(3, 0.1, 0), predicted: near(3, 0.02, 0), error: near(3, 0.08, 0) },
    })
    expect(parameters.riseSeconds.predicted.percentiles).toEqual(
      [0.12, 0.2, 0.3, 0.4, 0.48].map((it) => expect.closeTo(it, 6)),
    )
  })

  it('counts a peak moved by hand among the predicted parameters only', () => {
    const group = parameterGroup('', [peak(0.1, 0.2), peak(0.3)])
    expect(group).toMatchObject({ peaks: 2, movedByHand: 1 })
    expect(group.parameters.riseSeconds).toMatchObject({
      fitted: { count: 1, mean: 0.2, sd: null },
      predicted: near(2, 0.2, 0.14142),
      error: { count: 1 },
    })
    expect(parameterGroup('', [peak(0.3)]).parameters.riseSeconds).toMatchObject({ fitted: null, error: null })
  })

  it('orders groups as a reader would, and keeps that order among the largest', () => {
    const groups = parameterGroups(['', '', '', '10', '10', '2', '1', '1'].map((label) => ({ label, ...peak(0.1) })))
    expect(groups.map(({ label }) => label)).toEqual(['1', '2', '10', ''])
    expect(largestGroups(groups, 3).map(({ label }) => label)).toEqual(['1', '10', ''])
  })
})

it('pools errors over frames, and counts peaks a syllable where there are syllables', () => {
  const recording = (recording: string, peaks: number, syllables: number, frames: number, errorHz: number) => {
    const sums = { frames, absoluteHz: frames * errorHz, recordedHz: frames * 200 }
    return { recordingId: 0, recording, speaker: '', peaks, syllables, recovered: sums, fitted: sums }
  }
  const all = [recording('silent', 0, 0, 0, 0), recording('close', 3, 2, 30, 2), recording('far', 5, 0, 10, 10)]
  expect(corpusFit(all)).toMatchObject({
    peaks: 8,
    peaksPerSyllable: 1.5,
    errors: { recovered: { hz: 4, per100Hz: 2 } },
  })
  expect(worstFirst(all).map((it) => it.recording)).toEqual(['far', 'close', 'silent'])
})
