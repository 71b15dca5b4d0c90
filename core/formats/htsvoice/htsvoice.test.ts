import { expect, it } from 'vitest'
import { english } from '../../output/message.ts'
import { sampleModel } from '../../features/models/files/testing/sample-model.ts'
import { engineDifferences, pausePatterns } from '../../features/voice/engine-differences.ts'
import { isHtsVoice, readVoiceHeader } from './read-header.ts'
import { patternList } from './tree-block.ts'

const unit = (name: string, label: string, kind = 'speech', end = 0.1) => ({ start: 0, end, name, label, kind })

it('writes patterns with quotation marks bare, and refuses those that the engine would misread', () => {
  expect(patternList(['*-a+*', '*-"a+*'])).toBe('"*-a+*",*-"a+* ')
  expect(() => patternList(['"a^*'])).toThrow('quotation mark')
  expect(() => patternList(['あ'.repeat(400)])).toThrow('longer than the 1000 bytes')
})

it('switches global variance off in pauses, as the labels spell them', () => {
  const units = [unit('<p>', 'a^a-~3Cp~3E+a=a', 'pause'), unit('h#', 'a-h#+a', 'pause'), unit('a', 'a-a+a')]
  expect(pausePatterns(units)).toEqual(['*-sil+*', '*-pau+*', '*-~3Cp~3E+*', '*-h#+*'])
})

it('counts the phones that the engine lengthens, and the labels that it answers otherwise', () => {
  const model = { ...sampleModel(), questions: [{ name: 'one letter', patterns: ['*-?+*'] }] }
  const units = [unit('a', 'ʂ-a+a', 'speech', 0.02), unit('ʂ', 'a-ʂ+a'), unit('ts', 'a-ts+a')]
  expect(engineDifferences(model, units).map(english).join('\n')).toMatch(
    /lengthens 1 phone .*\n.*otherwise for 1 label /,
  )
  expect(engineDifferences(model, units.slice(2)).map(english).join('\n')).not.toMatch(/lengthens|otherwise/)
})

it('reads a header, and tells a whole voice from one that lacks its last byte', () => {
  const text = `[GLOBAL]\nHTS_VOICE_VERSION:1.0\nSAMPLING_FREQUENCY:48000\nFRAME_PERIOD:240\nNUM_STATES:5
STREAM_TYPE:MCP,LF0\nCOMMENT:声 10-99\n[POSITION]\nSTREAM_WIN[MCP]:0-1,2-3\n[DATA]\n1234`
  const read = (content: string) => readVoiceHeader(Buffer.from(content), Buffer.byteLength(content))
  expect([text, `# ${text}`, '[GLOBAL]\nname=a'].map((it) => isHtsVoice(Buffer.from(it)))).toEqual([true, false, false])
  expect(read(text)).toEqual({
    ...{ format: 'HTS voice 1.0', sampleRate: 48000, frameSeconds: 0.005, states: 5 },
    ...{ streams: ['MCP', 'LF0'], comment: '声 10-99' },
  })
  expect(() => read(text.slice(0, -1))).toThrow('cut short')
  expect(() => read(text.slice(0, 60))).toThrow('[DATA]')
  expect(() => read(text.replace('240', 'x'))).toThrow('no number for FRAME_PERIOD')
})
