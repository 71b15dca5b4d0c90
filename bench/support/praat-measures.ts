/** A Praat script that makes a table of measures and time-normalised points, as a phonetician's own would. */
import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'csv-parse/sync'
import { scratchFolder } from './scratch.ts'

const SCRIPT = `
form Measures
  sentence listFile
  sentence wanted
  positive floorHz
  word method
endform
list = Read Table from tab-separated file: listFile$
files = Get number of rows
writeFileLine: "measures.tsv", "recording	start	label	mean	min	max	peak	slope	intensity"
writeFileLine: "points.tsv", "recording	start	point	time	f0"
tracking = 0
measuring = 0
for file to files
  name$ = object$[list, file, "name"]
  stopwatch
  sound = Read from file: object$[list, file, "audio"]
  pitch = do("To Pitch (" + method$ + ")...", 0.005, floorHz, 15, "no", 0.03, 0.45, 0.01, 0.35, 0.14, 500)
  selectObject: sound
  intensity = To Intensity: 60, 0.005, "yes"
  tracking += stopwatch
  grid = Read from file: object$[list, file, "grid"]
  tiers = Get number of tiers
  for each to tiers
    tierName$ = Get tier name: each
    if tierName$ = wanted$
      tier = each
    endif
  endfor
  intervals = Get number of intervals: tier
  rows$ = ""
  points$ = ""
  for interval to intervals
    selectObject: grid
    label$ = Get label of interval: tier, interval
    if label$ <> ""
      start = Get start time of interval: tier, interval
      end = Get end time of interval: tier, interval
      selectObject: intensity
      level = Get mean: start, end, "energy"
      selectObject: pitch
      mean = Get mean: start, end, "Hertz"
      low = Get minimum: start, end, "Hertz", "none"
      high = Get maximum: start, end, "Hertz", "none"
      peak = Get time of maximum: start, end, "Hertz", "none"
      place$ = name$ + tab$ + fixed$(start, 6) + tab$
      for point to 10
        time = start + (point - 1) * (end - start) / 9
        f0[point] = Get value at time: time, "Hertz", "linear"
        points$ += place$ + string$(point) + tab$ + fixed$(time, 6) + tab$ + fixed$(f0[point], 2) + newline$
      endfor
      rows$ += place$ + label$ + tab$ + fixed$(mean, 3) + tab$ + fixed$(low, 3) + tab$ + fixed$(high, 3) + tab$
      rows$ += fixed$(peak, 4) + tab$ + fixed$((f0[10] - f0[1]) / (end - start), 1) + tab$ + fixed$(level, 2) + newline$
    endif
  endfor
  appendFile: "measures.tsv", rows$
  appendFile: "points.tsv", points$
  removeObject: sound, pitch, intensity, grid
  measuring += stopwatch
endfor
writeInfoLine: tracking, " ", measuring
`

export interface PraatTracking {
  floorHz: number
  method: 'ac' | 'cc'
}

export interface PraatMeasures {
  trackingSeconds: number
  measuringSeconds: number
  /** By `NAME START`, the start in whole milliseconds. NaN where Praat finds no voicing. */
  meansHz: Map<string, number>
}

export const placeOf = (recording: string, start: string): string => `${recording} ${Math.round(1000 * Number(start))}`

export function praatMeasures(
  files: { name: string; audio: string; grid: string }[],
  tier: string,
  { floorHz, method }: PraatTracking,
): PraatMeasures {
  const folder = scratchFolder()
  const [script, list] = [join(folder, 'measures.praat'), join(folder, 'files.tsv')]
  writeFileSync(script, `Text writing preferences: "UTF-8"\n${SCRIPT}`)
  writeFileSync(list, ['name\taudio\tgrid', ...files.map((it) => `${it.name}\t${it.audio}\t${it.grid}`), ''].join('\n'))
  const printed = execFileSync('praat', ['--no-pref-files', '--run', script, list, tier, String(floorHz), method], {
    encoding: 'utf8',
  })
  const [trackingSeconds, measuringSeconds] = printed.trim().split(' ').map(Number)
  const options = { columns: true, delimiter: '\t', quote: false } as const
  const rows = parse<Record<string, string>>(readFileSync(join(folder, 'measures.tsv')), options)
  const meansHz = new Map(rows.map(({ recording, start, mean }) => [placeOf(recording, start), Number(mean)]))
  return { trackingSeconds, measuringSeconds, meansHz }
}
