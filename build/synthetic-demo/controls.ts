/** The synthesiser's settings as functions of time. */
import type { Segment, Utterance } from './lay-out.ts'
import type { Formants, Sound } from './sounds.ts'

export type Control = (seconds: number) => number

const TRANSITION_SECONDS = 0.035
const RAMP_SECONDS = 0.005
/** The voice sets in and dies away more slowly beside a pause. */
const PAUSE_RAMP_SECONDS = 0.025

/** Passes through the knots, which are in time order, on curves that are level at each of them. */
function through(knots: [seconds: number, value: number][]): Control {
  return (seconds) => {
    const next = knots.findIndex(([time]) => time > seconds)
    if (next <= 0) return knots[next === 0 ? 0 : knots.length - 1][1]
    const [[start, from], [end, to]] = [knots[next - 1], knots[next]]
    return from + ((to - from) * (1 - Math.cos((Math.PI * (seconds - start)) / (end - start)))) / 2
  }
}

/** F0 in hertz: every tone is a turning point or a shoulder. */
export function f0Control({ targets }: Utterance): Control {
  const logF0 = through(targets.map(({ time, hertz }) => [time, Math.log(hertz)]))
  return (seconds) => Math.exp(logF0(seconds))
}

/** A value that each sound holds, with a short ramp inside its edges. */
export function levelControl(segments: Segment[], valueOf: (sound: Sound) => number): Control {
  const ramp = (neighbour: Segment | undefined, { start, end }: Segment): number =>
    Math.min((end - start) / 2, neighbour?.text === '#' ? PAUSE_RAMP_SECONDS : RAMP_SECONDS)
  return through(
    segments.flatMap((segment, index): [number, number][] => [
      [segment.start + ramp(segments[index - 1], segment), valueOf(segment.sound)],
      [segment.end - ramp(segments[index + 1], segment), valueOf(segment.sound)],
    ]),
  )
}

const isVowel = ({ sound }: Segment): boolean => sound.voicing === 1

/** Consonants hold their loci and the transitions lie in the vowels, where they can be heard. */
export function formantControl(segments: Segment[], formant: 0 | 1 | 2): Control {
  return through(
    segments.flatMap((segment, index): [number, number][] => {
      const { start, end, sound, text } = segment
      const vowel: Formants | undefined = segments.slice(index).find(isVowel)?.sound.formants
      const own = (sound.formants ?? vowel)?.[formant]
      if (text === '#' || own === undefined) return []
      const hertz = own + (formant === 0 ? 0 : (sound.yielding ?? 0) * ((vowel?.[formant] ?? own) - own))
      const isGlide = text === 'y' || text === 'w'
      const inset = isVowel(segment) || isGlide ? Math.min(TRANSITION_SECONDS, 0.45 * (end - start)) : RAMP_SECONDS
      return [
        [start + inset, hertz],
        [end - inset, hertz],
      ]
    }),
  )
}
