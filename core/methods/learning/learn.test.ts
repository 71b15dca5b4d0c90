import { expect, it } from 'vitest'
import { withChanges } from '../annotation/edits/change.ts'
import { fillGaps } from '../annotation/fill-gaps.ts'
import type { Item, TierType } from '../annotation/tier.ts'
import { seededRandom } from '../numerics/random.ts'
import { mean } from '../numerics/statistics.ts'
import { logistic } from '../pitch/delay-network.ts'
import { judge } from './assess.ts'
import { fitCalibration } from './calibration.ts'
import { learn } from './learn.ts'
import { draftsOf, labelsOf, passageLabeller } from './learner.ts'
import { passagesOf, voiceOf } from './passage.ts'
import { schemeOf } from './scheme.ts'
import { sequenceDecoder, trigramsOf } from './sequence.ts'
import { takeOtherChoice } from './take-choice.ts'
import { point, sentence, trackOf, type Sentence } from './testing/synthetic-sentences.ts'

type Labelling = (sentence: Sentence, index: number) => Item[]

function examplesOf(firstSeed: number, count: number, baseHz: number, label: Labelling, rules?: Labelling) {
  const sentences = Array.from({ length: count }, (_, at) => sentence(firstSeed + at, baseHz))
  const voice = voiceOf(sentences.map(trackOf))
  return sentences.map((it, at) => {
    const tiers = new Map(Object.entries({ syllable: it.syllables, word: it.words }))
    return { ...passagesOf(trackOf(it), voice, tiers, rules?.(it, at))[0], labels: label(it, at), group: String(at) }
  })
}

/** Learns from a low voice, and drafts other sentences in a high one. */
function trial(label: Labelling, type: TierType = 'point', rules?: Labelling) {
  const [training, tested] = [examplesOf(1, 30, 110, label, rules), examplesOf(100, 12, 220, label, rules)]
  const scheme = schemeOf(training, { type, hasNetwork: rules !== undefined }, ['syllable', 'word'])
  const learnt = learn(training, scheme, 1)
  const decisions = tested.map(passageLabeller(learnt.learner))
  const drafts = decisions.map((own) => draftsOf(own, type).filter(({ text }) => text !== ''))
  expect(drafts.map(labelsOf)).toEqual(tested.map(({ labels }) => labelsOf(labels)))
  const errors = drafts.flatMap((own, at) => own.map(({ start }, it) => Math.abs(start - tested[at].labels[it].start)))
  return { ...learnt, scheme, tested, decisions, worstSeconds: Math.max(...errors) }
}

it('learns break indices at the ends of words', () => {
  const { scheme, worstSeconds } = trial(({ breaks }) => breaks)
  expect([scheme.kind, scheme.unitTier, scheme.place, worstSeconds]).toEqual(['units', 'word', 'end', 0])
})

it('learns starred tones that stand at the turns of F0', () => {
  const { scheme, worstSeconds } = trial(({ turns }) => turns.map(({ start, text }) => point(start, `${text}*`)))
  expect([scheme.kind, scheme.unitTier]).toEqual(['units', 'syllable'])
  expect(worstSeconds).toBeLessThan(0.006)
})

it('learns targets placed in time', () => {
  const { scheme, worstSeconds, agreement } = trial(({ turns }) => turns)
  expect(scheme.kind).toBe('time')
  expect(worstSeconds).toBeLessThan(0.01)
  expect(agreement.share).toBeGreaterThan(0.9)
})

it('learns what a labeller deletes, adds and moves in the rules’ draft', () => {
  const rules: Labelling = ({ syllables, turns }) => [
    ...[point(syllables[0].start, '%L'), point(turns[0].start, 'H-'), point(syllables[2].end, 'A')],
    point(syllables[5].end, 'L%'),
  ]
  const corrected: Labelling = (it, at) => {
    const [opening, rise, accent, closing] = rules(it, at)
    const ending =
      it.turns[1].text === 'H' ? [point(closing.start - 0.08, 'L%'), point(closing.start, 'H%')] : [closing]
    return [opening, ...(it.turns[0].text === 'H' ? [rise] : []), point(accent.start + 0.03, 'A'), ...ending]
  }
  const { scheme, worstSeconds } = trial(corrected, 'point', rules)
  expect(scheme.kind).toBe('rules')
  expect(worstSeconds).toBeLessThan(0.002)
})

it('learns accents on intervals, and offers a second choice that can be taken back', () => {
  const { scheme, tested, decisions } = trial(({ accents }) => accents, 'interval')
  const { items } = fillGaps({ name: '', type: 'interval', items: tested[0].labels }, 2)
  for (const place of decisions[0].keys()) {
    let tier = { id: 1, type: 'interval', items } as never
    const judged = () =>
      judge(
        decisions[0],
        tier.items.filter(({ text }) => text !== ''),
        scheme,
      )[place]
    const before = judged()
    for (const wanted of [before.other.items, before.present]) {
      ;[tier] = withChanges([tier], takeOtherChoice(tier, judged()))
      expect(judged().present).toEqual(wanted)
    }
  }
})

it('finds the label that was put wrongly least likely', () => {
  const examples = examplesOf(1, 30, 110, ({ tones }) => tones)
  const slip = examples[7].labels[1]
  slip.text = slip.text === 'H*' ? 'L*' : 'H*'
  const { judgements } = learn(examples, schemeOf(examples, { type: 'point', hasNetwork: false }, ['syllable']), 1)
  const [worst] = judgements.flat().sort((a, b) => a.probability - b.probability)
  expect(worst.present[0]).toBe(slip)
})

it('decodes as the enumeration of all sequences does', () => {
  const random = seededRandom(3)
  const labels = [[], ['%L'], ['A'], ['L%'], ['L%', 'H%']]
  const places = Array.from({ length: 5 }, () => labels.map((own) => ({ labels: own, probability: random() })))
  const paths = Array.from({ length: 5 ** 5 }, (_, path) => places.map((_, at) => Math.floor(path / 5 ** at) % 5))
  const weights = paths.map((path) => {
    const isLegal = /^(%L(A)?L%(H%)?)*$/.test(path.flatMap((option) => labels[option]).join(''))
    return path.reduce((product, option, at) => product * places[at][option].probability, Number(isLegal))
  })
  const { best, posteriors } = sequenceDecoder([], 0, true)(places)
  expect(best).toEqual(paths[weights.indexOf(Math.max(...weights))])
  const through = mean(weights.map((weight, path) => (paths[path][2] === 1 ? weight : 0)))
  expect(posteriors[2][1]).toBeCloseTo(through / mean(weights), 10)
})

it('lets the usual order decide between equal chances', () => {
  const either = ['L', 'H'].map((label) => ({ labels: [label], probability: 0.5 }))
  const decode = sequenceDecoder(trigramsOf(Array(20).fill(['H', 'H', 'L'])), 1, false)
  expect(decode([either, either, either]).best).toEqual([1, 1, 0])
})

it('recovers the calibration that drew the cases', () => {
  const random = seededRandom(1)
  const logits = Array.from({ length: 4000 }, () => 12 * random() - 4)
  const cases = logits.map((it) => ({ probability: logistic(it), isRight: random() < logistic(0.5 * it - 1) }))
  expect(fitCalibration(cases)).toEqual([expect.closeTo(0.5, 1), expect.closeTo(-1, 0.7)])
})

it('cuts speech that never pauses for long at its widest gaps, into passages of at most a minute', () => {
  const track = trackOf(sentence(1, 110))
  const syllables = Array.from({ length: 600 }, (_, at) => ({ start: at / 4, end: (at + 1) / 4, text: 'ta' }))
  for (const at of [219, 399]) syllables[at].end -= 0.1
  const passages = passagesOf(track, voiceOf([track]), new Map([['syllable', syllables]]))
  expect(passages.map(({ tiers }) => tiers.get('syllable')?.length)).toEqual([220, 180, 200])
})
