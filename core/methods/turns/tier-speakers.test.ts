import { expect, it } from 'vitest'
import { chooseChannels } from './choose-channels.ts'
import { genericNameTest } from './speaker-codes.ts'
import { filledForm } from './tier-forms.ts'
import { tierSpeakers } from './tier-speakers.ts'

const labels = (starts: number[], text = 'word', seconds = 0.9) =>
  starts.map((start) => ({ start, end: start + seconds, text: `${text}${start}` }))
const [FIRST, SECOND] = [labels([0, 1, 4, 5]), labels([2, 3, 6])]
const [SENTENCES, ANSWERS] = [labels([0, 4], 'how are you '), labels([2, 6], 'very well ')]

function read(tiers, more = {}) {
  const given = Object.entries(tiers).map(([name, items]) => ({ name, type: 'interval', items, ...more[name] }))
  const { owners } = tierSpeakers(given, 'folder')
  // Every name must come back from its form.
  owners.forEach((it, at) => it && expect(filledForm(it.form, it.code ?? it.speaker, it.tier)).toBe(given[at].name))
  return owners.map((it) => it && `${it.speaker}/${it.tier}`)
}

it.each([
  ['Guest - words', 'Interviewer - words', 'Guest/words', 'Interviewer/words'],
  ['CHI', 'MOT', 'CHI/text', 'MOT/text'],
  ['ph@AB', 'ph@CD', 'AB/ph', 'CD/ph'],
  ['A_words', 'B_words', 'A/words', 'B/words'],
  ['words-S1', 'words-S2', 'S1/words', 'S2/words'],
  ['Speaker 1 words', 'Speaker 2 words', 'Speaker 1/words', 'Speaker 2/words'],
  ['Speaker 1', 'Speaker 2', 'Speaker 1/text', 'Speaker 2/text'],
  ['P_01_words', 'P_02_words', 'P_01/words', 'P_02/words'],
  ['words (Anna)', 'words (Ben)', 'Anna/words', 'Ben/words'],
  ['TOM [v]', 'TIM [v]', 'TOM/v', 'TIM/v'],
  ['wordsA', 'wordsB', 'A/words', 'B/words'],
  ['slt - words', 'bdl - words', 'slt/words', 'bdl/words'],
  ['田中_単語', '佐藤_単語', '田中/単語', '佐藤/単語'],
])('reads %s and %s as two speakers’, but not where they label the same speech', (a, b, ...expected) => {
  expect(read({ [a]: FIRST, [b]: SECOND, comments: FIRST })).toEqual([...expected, undefined])
  expect(read({ [a]: FIRST, [b]: FIRST.slice(0, 2) })).toEqual([undefined, undefined])
})

it.each([
  ['words', 'phones'],
  ['AB - words', 'AB - comments'],
  ['target words', 'filler words'],
  ['Content_Words', 'Function_Words'],
  ['left_gesture', 'right_gesture'],
  ['words_labeller1', 'words_labeller2'],
  ['Questions', 'Answers'],
  ['C', 'V'],
  ['1', '2'],
  ['Word1', 'Word2'],
  ['Noun words', 'Verb words'],
])('does not take %s and %s for speakers', (a, b) => {
  expect(read({ [a]: FIRST, [b]: SECOND })).toEqual([undefined, undefined])
})

it('tells labellers who differ, and sounds that alternate, from speakers', () => {
  expect(read({ 'Anna - words': FIRST, 'Ben - words': labels([0.05, 1.05], 'other') })).toEqual([undefined, undefined])
  const [c, v] = [0, 0.1].map((shift) => labels([shift, shift + 0.2, shift + 0.4], `p${shift}`, 0.1))
  expect(read({ C_phones: c, V_phones: v })).toEqual([undefined, undefined])
})

it('doubts capitals on tasks that follow one another, and on words that stand one by one', () => {
  const six = [0, 2, 4, 6, 8, 10]
  const tasks = {
    Map: labels(six, 'go left '),
    Diapix: labels(
      six.map((time) => time + 20),
      'I see ',
    ),
  }
  const words = {
    Rise_word: labels(six, 'a', 0.4),
    Fall_word: labels(
      six.map((time) => time + 1),
      'b',
      0.4,
    ),
  }
  for (const tiers of [tasks, words]) expect(read(tiers)).toEqual([undefined, undefined])
})

it('takes bare names for speakers only where they hold sentences', () => {
  expect(read({ Mary: SENTENCES, John: ANSWERS })).toEqual(['Mary/text', 'John/text'])
  expect(read({ Mary: FIRST, John: SECOND })).toEqual([undefined, undefined])
})

it('follows participants, and gives a silent one nothing', () => {
  const stated = {
    'tx@AB': { speaker: 'Anna' },
    'tx@CD': { speaker: 'Carl' },
    'tx@EF': { speaker: 'Eve' },
    nods: { speaker: 'Carl' },
  }
  expect(read({ 'tx@AB': FIRST, 'ft@AB': FIRST, 'tx@CD': FIRST, 'tx@EF': [], nods: SECOND }, stated)).toEqual([
    ...['Anna/tx', 'Anna/ft', 'Carl/tx', undefined, 'Carl/nods'],
  ])
})

it('lets a choice rename a speaker, part one from the rest, or undo a reading', () => {
  const both = { A_words: FIRST, A_phones: FIRST, B_words: SECOND }
  expect(read(both, { A_words: { chosen: 'Anna' } })).toEqual(['Anna/words', 'Anna/phones', 'B/words'])
  expect(read({ one: FIRST, two: SECOND }, { two: { chosen: 'Ben' } })).toEqual(['folder/one', 'Ben/two'])
  expect(read({ words: FIRST, phones: FIRST }, { words: { chosen: 'Ben' } })).toEqual(['Ben/words', undefined])
  expect(read(both, { B_words: { chosen: null } })).toEqual(['A/words', 'A/phones', undefined])
})

it('knows the names that mean other people in other dialogues', () => {
  const names = ['A', 'Speaker 1', 'Guest', 'S2', 'SPEAKER_02', 'Anna', 'AB']
  expect(
    names.filter(
      genericNameTest([
        ['S1', 'S2'],
        ['SPEAKER_00', 'SPEAKER_03'],
      ]),
    ),
  ).toEqual(names.slice(0, 5))
  expect(
    genericNameTest([
      ['S1', 'S2'],
      ['S1', 'S3'],
    ])('S1'),
  ).toBe(false)
})

it.each([
  [
    'a microphone each',
    [
      [-40, -20],
      [-20, -40],
      [-60, -60],
    ],
    [1, 0],
  ],
  [
    'unequal gains',
    [
      [-10, -45],
      [-25, -30],
      [-50, -70],
    ],
    [0, 1],
  ],
  [
    'one mix on both',
    [
      [-20, -21],
      [-35, -36],
      [-60, -60],
    ],
    [0, 0],
  ],
  [
    'a dead first channel',
    [
      [-120, -20],
      [-120, -40],
      [-120, -60],
    ],
    [1, 1],
  ],
  [
    'one side labelled',
    [
      [-60, -20],
      [-22, -60],
    ],
    [1],
  ],
  [
    'hum beside speech',
    [
      [-25, -15],
      [-60, -15],
    ],
    [0],
  ],
])('chooses channels with %s', (_, levelsDb, channels) => {
  expect(chooseChannels(levelsDb)).toEqual(channels)
})
