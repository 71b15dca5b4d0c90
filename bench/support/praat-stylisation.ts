/** Praat's PitchTier `Stylize`, held to a number of points. Every doubt goes in Praat's favour. */
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writePitchTier } from '../../core/formats/pitch-tier.ts'
import type { Contour } from '../../core/methods/hsmm/training.ts'
import { framesOfPoints } from '../../core/methods/pitch/pitch-points.ts'
import { STEP_SECONDS } from '../../core/methods/pitch/track.ts'
import { errorSums, type ErrorSums } from '../../core/methods/skeleton/contour-error.ts'
import type { Point } from '../../core/methods/skeleton/skeleton.ts'

const UNITS = ['Hz', 'semitones']

/**
 * Prints the coarsest stylisation that still has the wanted points. Praat removes points in one order whatever the
 * resolution, so each trial may start from the last that kept enough.
 */
const SEARCH = `
procedure search: .file$, .unit$, .wanted#
  .kept = Read from file: .file$
  .low = 0.0001
  for .budget to size (.wanted#)
    .high = 1000
    for .step to 20
      .resolution = sqrt (.low * .high)
      selectObject: .kept
      .trial = Copy: "trial"
      Stylize: .resolution, .unit$
      .points = Get number of points
      if .points >= .wanted# [.budget]
        removeObject: .kept
        .kept = .trial
        .low = .resolution
      else
        removeObject: .trial
        .high = .resolution
      endif
    endfor
    selectObject: .kept
    .points = Get number of points
    .line$ = ""
    for .point to .points
      .time = Get time from index: .point
      .hz = Get value at index: .point
      .line$ += fixed$ (.time, 4) + " " + fixed$ (.hz, 4) + ","
    endfor
    appendInfoLine: .line$
  endfor
  removeObject: .kept
endproc
`

function pitchTierOf({ f0Hz, voiced }: Contour): string {
  const points = [...f0Hz].flatMap((hz, frame) => (voiced[frame] ? { time: frame * STEP_SECONDS, hz } : []))
  return writePitchTier(points, f0Hz.length * STEP_SECONDS)
}

function contourThrough(points: Point[], frames: number): Float32Array {
  return points.length > 0
    ? framesOfPoints({ points, start: 0, end: frames * STEP_SECONDS }, frames)
    : new Float32Array()
}

/**
 * For each track and each of its numbers of points, which must descend: the closer of the stylisations in hertz and
 * in semitones. Where no resolution gives the very number, Praat keeps more.
 */
export function stylise(
  tracks: Contour[],
  wanted: number[][],
  folder: string,
): { points: number; sums: ErrorSums }[][] {
  const calls = tracks.flatMap((track, index) => {
    writeFileSync(join(folder, `${index}.PitchTier`), pitchTierOf(track))
    return UNITS.map((unit) => `@search: "${index}.PitchTier", "${unit}", { ${wanted[index].join(', ')} }`)
  })
  const script = join(folder, 'stylise.praat')
  writeFileSync(script, [...calls, SEARCH].join('\n'))
  const lines = execFileSync('praat', ['--run', script], { encoding: 'utf8', maxBuffer: 2 ** 28 }).split('\n')

  return tracks.map((track, index) => {
    const inEachUnit = UNITS.map(() =>
      lines.splice(0, wanted[index].length).map((line) => {
        const pairs = line.split(',').slice(0, -1)
        const points = pairs.map((pair) => pair.split(' ').map(Number)).map(([time, hz]) => ({ time, hz }))
        return { points: points.length, sums: errorSums(track, contourThrough(points, track.voiced.length)) }
      }),
    )
    return wanted[index].map(
      (_, budget) =>
        inEachUnit.map((results) => results[budget]).sort((a, b) => a.sums.absoluteHz - b.sums.absoluteHz)[0],
    )
  })
}
