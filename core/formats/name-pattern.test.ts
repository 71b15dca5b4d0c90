import { expect, it } from 'vitest'
import { english, isMessage } from '../output/message.ts'
import { matchNamePattern, parseNamePattern } from './name-pattern.ts'

function read(pattern: string, path: string) {
  const match = matchNamePattern(parseNamePattern(pattern), path)
  return isMessage(match) ? english(match) : Object.fromEntries(match.values)
}

it.each([
  ['{speaker}_{condition}_{item}', '/a/b/S1_focus_07.wav', { speaker: 'S1', condition: 'focus', item: '07' }],
  ['{Speaker}/{task}/*', '/a/S1/map task/x.y.flac', { speaker: 'S1', task: 'map task' }],
  ['{speaker}\\{task}\\', 'C:\\a\\S1\\read\\x.wav', { speaker: 'S1', task: 'read' }],
  ['{speaker}_{item}.wav', '/S1_big_dog.WAV', { speaker: 'S1', item: 'big_dog' }],
  ['*_{speaker}_*', '/a_b_c_d.wav', { speaker: 'b' }],
  ['{syllable}{tone}', '/lüe4.mp3', { syllable: 'lüe', tone: '4' }],
  ['???{sex:1}{talk}', '/A01F0055.wav', { sex: 'F', talk: '0055' }],
  ['{speaker}/{speaker}_{item}', '/s_1/S_1_a.wav', { speaker: 's_1', item: 'a' }],
  ['take({n})+{話者}', '/Take(2)+は\u3099.wav', { n: '2', 話者: 'ば' }],
  ['{speaker}_{condition}_{item}', '/S1_07.wav', '"S1_07" has 1 of the 2 "_" in {speaker}_{condition}_{item}'],
  ['{speaker}-{item}/*', '/S1_07/x.wav', '"S1_07" has no "-", so it does not fit {speaker}-{item}'],
  ['{speaker}/{speaker}_*', '/s1/s2_a.wav', '"s2_a" does not fit {speaker}_*'],
  ['{a}/{b}/*', '/x/y.wav', 'it lies in fewer folders than the pattern names'],
])('holds %s against %s', (pattern, path, expected) => expect(read(pattern, path)).toEqual(expected))

it.each(['{speaker', 'a}_{b}', '{}_{b}', '{a=b}', '{__proto__}', 'speaker_item', '{speaker}/**/*'])(
  'refuses the pattern %s',
  (pattern) => expect(() => parseNamePattern(pattern)).toThrow(/pattern of names/),
)
