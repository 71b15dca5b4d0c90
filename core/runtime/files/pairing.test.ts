import { describe, expect, it } from 'vitest'
import { english } from '../../output/message.ts'
import { pairByStem, tellingFolder } from './pairing.ts'

const pairs = (audio: string[], labels: string[]) => Object.fromEntries(pairByStem(audio, labels).labelsOf)

describe('pairByStem', () => {
  it('pairs across folders, letter case and Unicode form', () => {
    expect(pairs(['/c/wav/Caf\u00e9.WAV'], ['/c/lab/cafe\u0301.lab'])).toEqual({
      '/c/wav/Caf\u00e9.WAV': ['/c/lab/cafe\u0301.lab'],
    })
  })

  it.each([
    ['speaker folders', ['/c/f1/a.wav', '/c/m1/a.wav'], ['/c/f1/a.lab', '/c/m1/a.lab']],
    [
      'kind folders inside speaker folders',
      ['/c/f1/wav/a.wav', '/c/m1/wav/a.wav'],
      ['/c/f1/lab/a.lab', '/c/m1/lab/a.lab'],
    ],
    ['parallel trees', ['/c/wav/f1/a.wav', '/c/wav/m1/a.wav'], ['/c/lab/f1/a.lab', '/c/lab/m1/a.lab']],
    ['folders that name their speaker', ['/c/f1/a.wav', '/c/m1/a.wav'], ['/c/f1-labels/a.lab', '/c/m1-labels/a.lab']],
  ])('keeps equal stems apart in %s', (_, audio, labels) => {
    expect(pairs(audio, labels)).toEqual({ [audio[0]]: [labels[0]], [audio[1]]: [labels[1]] })
  })

  it('does not guess between recordings that fit equally', () => {
    const { labelsOf, unpaired } = pairByStem(['/c/f1/a.wav', '/c/m1/a.wav'], ['/c/lab/a.lab'])
    expect(labelsOf.size).toBe(0)
    expect(english(unpaired[0].reason)).toContain('/c/f1/a.wav and /c/m1/a.wav')
  })

  it('keeps the labels of missing audio off another speaker’s recording', () => {
    expect(pairs(['/c/f1/a.wav'], ['/c/f1/a.lab', '/c/m1/a.lab'])).toEqual({ '/c/f1/a.wav': ['/c/f1/a.lab'] })
  })
})

it('names a speaker by the nearest folder that is not about kinds of file', () => {
  expect(['/c/f1', '/c/f1/wav', '/c/f1/audio/wav_16k', '/wav'].map(tellingFolder)).toEqual(['f1', 'f1', 'f1', 'wav'])
})
