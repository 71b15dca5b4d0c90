import { expect, it } from 'vitest'
import { english, msg } from '../../../output/message.ts'
import { withTranscripts } from './untimed-texts.ts'

function read(name: string, text: string): string {
  const plain = { text, hash: '', encoding: 'utf-8', encodingGuessed: false }
  const [file] = withTranscripts(
    [{ kind: 'unusable', path: `/c/${name}`, reason: msg('hidden'), plain }],
    ['a1', 'a2', 'a3', 'a4'],
  )
  if (file.kind === 'unusable') return english(file.reason).replace('hidden', 'left as it was')
  const { tiers, warnings } = file as Extract<typeof file, { kind: 'labels' }>
  return [...tiers.map(({ name, items }) => `${name}=${items[0].text}`), ...warnings.map((it) => english(it))].join('|')
}

it.each([
  'a1\tYes, she said: "no".\na2\tGo.\n',
  'Read in May\n\nA1.wav: Yes, she said: "no".\na2 : Go.',
  'a1|Yes|Yes, she said: "no".\na2|Go.|Go.\n',
  'a1\t"Yes, she\nsaid: ""no""."\na2\tGo.\n',
  'a1 Yes, she said: "no".\na2 Go.\n',
  'wav/a1.wav,"Yes, she said: ""no""."\nwav/a2.wav,Go.,\n',
  'age;sentence;path\n23;"Yes, she said: ""no"".";a1.mp3\n31;Go.;a2.mp3\n',
])('reads the list %j', (text) => {
  expect(read('list.txt', text).toLowerCase()).toBe('a1/transcript=yes, she said: "no".|a2/transcript=go.')
})

it.each([
  ['a1.lab', 'One\ntwo, three.\n', 'transcript=One two, three.'],
  ['a1.txt', 'Date: 1 May\nA: Hello.\nB: Hi.\nA: Bye.', 'transcript=[A:] Hello. [B:] Hi. [A:] Bye.'],
  ['a1_transcript.txt', '4 7 1', 'transcript=4 7 1'],
  [
    'all.txt',
    'a1\tYes.\na1\tNo.\na2\tGo.\nb7\tStop.',
    'transcript=Go.|1 line names no recording: "b7"|line 2: a1 has a second, different text, so it gets none',
  ],
  ['README.txt', 'a1: recorded twice.\na2: has a cough.', 'left as it was'],
  ['story.txt', 'It was late.', 'left as it was'],
  ['design.tsv', 'file\tcondition\na1\tfocus\na2\tneutral', 'left as it was'],
  ['design.csv', 'a1,F,focus\na2,M,neutral', 'left as it was'],
  ['a1.lab', '0 100 a\n100 x b\n200 300 c', 'left as it was'],
  ['design.txt', 'a1\tfocus\na2\tfocus\na3\tplain\na4\tplain', expect.stringContaining('do not look like their text')],
  ['a1.txt', 'vowel\tF1\na\t700\ni\t300', expect.stringContaining('this is a table')],
  ['a1.txt', 'Speaker: F1\nAge: 23', expect.stringContaining('notes on the recording')],
])('takes %s with %j for what it is', (name, text, wanted) => expect(read(name, text)).toEqual(wanted))
