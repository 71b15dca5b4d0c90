import { expect, it } from 'vitest'
import { isAnnotation } from '../annotation.ts'
import { read, sketch } from './testing/outline.ts'

const PLAIN = { transcript: '0-1.2 Good day.|1.2-2.8 42' }
const json = JSON.stringify
const [FIRST, SECOND] = ['00:00:00,000 --> 00:00:01,200', '00:00:01,200 --> 00:00:02,800']
const vtt = (...cues) =>
  `WEBVTT\n\n${cues.map((cue, at) => `00:0${at}.000 --> 00:0${at + 1}.000\n${cue}`).join('\n\n')}`

it.each([
  [`1\n${FIRST}\n<i>Good</i>\n{\\an8}day.\n\n2\n${SECOND}\n42\n`, PLAIN],
  [`1\n${FIRST}\nGood day.\n2\n${SECOND}\n42`, PLAIN],
  [
    'WEBVTT\n\nNOTE a\nb\n\nc-1\n00:00.000 --> 00:01.200 align:start\nGood&nbsp;day.\n\nNOTE d\n\nc-2\n00:01.200 --> 00:02.800\n42',
    PLAIN,
  ],
  ['start\tend\ttext\n0\t1200\tGood day.\n1200\t2800\t42', PLAIN],
  ['start,end,text\n0,1200," Good day."\n1200,2800," 42"', PLAIN],
  [
    json({
      text: '',
      chunks: [
        { timestamp: [0, 1.2], text: ' Good day.' },
        { timestamp: [1.2, 2.8], text: '42' },
      ],
    }),
    PLAIN,
  ],
  [
    json({ systeminfo: '', transcription: [{ offsets: { from: 0, to: 1200 }, text: ' So.' }] }),
    { transcript: '0-1.2 So.' },
  ],
  [
    json({
      segments: [
        { start: 0, end: 1, text: ' So 7', speaker: 'A', words: [{ word: ' So', start: 0, end: 0.5 }, { word: '7' }] },
      ],
    }),
    { transcript: '0-1 So 7', words: '0-0.5 So' },
  ],
  [
    vtt('<v Ann>a &lt; b</v>\n<v.loud Bo>No', '<v Ann>So'),
    { 'Ann - transcript': '0-1 a < b|1-2 So', 'Bo - transcript': '0-1 No' },
  ],
  [
    vtt('[SPEAKER_00]: So', '[SPEAKER_01]: No'),
    { 'SPEAKER_00 - transcript': '0-1 So', 'SPEAKER_01 - transcript': '1-2 No' },
  ],
  [vtt('Note: this', 'is text'), { transcript: '0-1 Note: this|1-2 is text' }],
  [vtt('<u>Good</u> day', 'Good <u>day</u>'), { transcript: '0-2 Good day', words: '0-1 Good|1-2 day' }],
  [
    vtt('so<00:00.500><c> it</c>', 'so it', 'so it\nwas<00:02.500><c> late</c>'),
    { transcript: '0-1 so it|2-3 was late' },
  ],
  [json([0, 1, 2].map((at) => ({ start: at, end: at + 0.5, text: 'la' }))), { words: '0-0.5 la|1-1.5 la|2-2.5 la' }],
])('reads the transcript %j', (file, wanted) => {
  expect(isAnnotation(Buffer.from(file))).toBe(true)
  const labels = read(file)
  expect([sketch(labels), labels.isTranscript]).toEqual([wanted, true])
})

it.each([
  [`1\n${FIRST}\na\n\n2\n${SECOND.replace('01,', '0x,')}\nb`, 'line 6: expected times'],
  [`1\n${FIRST}\na\n\n2\n${SECOND.replace('-->', '->')}\nb`, 'line 6: expected times'],
  [json({ text: 'a', segments: [{ start: '0', end: 1 }] }), 'segments[0].start is not as Whisper'],
  [json({ text: 'a' }), 'no text with times'],
])('refuses %j', (file, message) => expect(() => read(file)).toThrow(message))
