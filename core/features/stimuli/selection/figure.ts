import { middleOf } from '../../../methods/annotation/xjtobi/spans.ts'
import { voicedContour } from '../../../methods/measures/voiced-contour.ts'
import { frameSpan, STEP_SECONDS } from '../../../methods/pitch/track.ts'
import type { Target } from '../../../methods/unit-selection/search.ts'
import type { Source } from '../../../methods/unit-selection/units.ts'
import type { Figure, Series } from '../../../output/figures/figure.ts'
import { LOGARITHMIC_HZ } from '../../../output/figures/series.ts'
import { msg } from '../../../output/message.ts'
import type { Choice } from './choose-units.ts'
import { TARGET_WORDS } from './joined-sound.ts'

const WIDTH = 900

/** The chosen units' F0 over the original and the target, with a rule at each cut. A unit's `pick` is its place. */
export function choiceFigure(
  { speech, span, wanted, chosen, targetHz }: Choice,
  contour: Source,
  target: Target,
): Figure {
  const framesOf = ({ start, end }: Choice['span']): [number, number] => frameSpan(start, end, speech.voiced.length)
  function line(f0Hz: Float32Array, within: Choice['span']): Series & { kind: 'line' } {
    const [first, pastLast] = framesOf(within)
    const y = f0Hz.slice(first, pastLast)
    return { kind: 'line', x: y.map((_, frame) => (first + frame) * STEP_SECONDS), y }
  }
  const [originalHz, chosenHz] = [speech, contour].map(voicedContour)
  const shown = [originalHz, chosenHz].flatMap((f0Hz) => [...f0Hz.subarray(...framesOf(span))]).filter((hz) => hz > 0)
  const [low, high] = [Math.min, Math.max].map((pick) => shown.reduce((a, b) => pick(a, b), shown[0] ?? 100))
  const series: Series[] = [
    ...wanted.flatMap(({ start }, slot): Series[] =>
      chosen[slot - 1]?.next === chosen[slot] ? [] : [{ kind: 'rule', x: start, opacity: 0.2 }],
    ),
    { ...line(originalHz, span), colour: 'blue', width: 1.5, name: TARGET_WORDS.original },
  ]
  if (targetHz && target !== 'original') {
    const y = voicedContour({ f0Hz: targetHz, voiced: speech.voiced })
    series.push({ ...line(y, span), colour: 'green', dash: [2, 2], width: 1.5, name: TARGET_WORDS[target] })
  }
  for (const [pick, unit] of wanted.entries()) {
    const room = (WIDTH * (unit.end - unit.start)) / (span.end - span.start)
    const text = unit.label.replaceAll(' ', '')
    series.push({ ...line(chosenHz, unit), colour: 'orange', width: 2.5, name: msg('Chosen units'), pick })
    // Labels alternate between two rows, and those that still have no room are left to the list.
    if (5 * text.length < 2 * room)
      series.push({
        kind: 'text',
        x: middleOf(unit),
        y: low / 1.2,
        text,
        anchor: 'middle',
        size: 9,
        shift: [0, pick % 2 ? -14 : -4],
      })
  }
  return {
    title: msg('The F0 of the chosen units, and the original'),
    x: { title: msg('Time (s)'), range: [span.start, span.end] },
    y: { ...LOGARITHMIC_HZ, range: [low / 1.2, high * 1.05] },
    panels: [{ series }],
    width: WIDTH,
    panelHeight: 190,
  }
}
