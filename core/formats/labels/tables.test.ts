import { describe, expect, it } from 'vitest'
import { inEnglish } from '../../output/message.ts'
import { isAnnotation } from '../annotation.ts'
import { pitchKindOf } from '../pitch-file.ts'
import { timedByAudio } from './audio-timing.ts'
import { read, sketch } from './testing/outline.ts'

const tabs = (text) => text.replaceAll(',', '\t')
const reads = (file, wanted) => expect(sketch(read(file, '.txt'))).toEqual(wanted)

it.each([
  ['Begin,End,Label,Type,Speaker\n0,1,no,words,s\n0,0.5,N,phones,s', { words: '0-1 no', phones: '0-0.5 N' }],
  ['start,end,text,set\n0,2,a,x\n2,4,b,x\n0,1,c,y\n1,3,d,y', { x: '0-2 a|2-4 b', y: '0-1 c|1-3 d' }],
  ['start,end,text,type\n0,1,a,question\n1,2,b,answer', { text: '0-1 a|1-2 b', type: '0-1 question|1-2 answer' }],
  [
    'n,start,end,syllable,tone,f0\n1,0,1,ma,214,210\n2,1,2,ma,1,190',
    { syllable: '0-1 ma|1-2 ma', tone: '0-1 214|1-2 1' },
  ],
  [
    'start,end,word,phone\n0,1,no,n\n1,2,no,o\n2,3,a,a\n3,4,a,a',
    { word: '0-2 no|2-3 a|3-4 a', phone: '0-1 n|1-2 o|2-3 a|3-4 a' },
  ],
  [
    'Begin Time - ss.msec,Begin Time - msec,End Time - ss.msec,A,B\n0.5,500,2,so,\n1,1000,2,,yes',
    { A: '0.5-2 so', B: '1-2 yes' },
  ],
  ['Speaker,AB\nTime,10:30\ntime,tone,f0\n0.2,H*,210\n0.5,L-,180', { tone: '0.2 H*|0.5 L-' }],
  ['start,end,tone\n0,1,3.0\n1,2,\n2,3,1.0', { tone: '0-1 3|1-2 |2-3 1' }],
  ['tier,start,end,text\nWord.,0,1,a\nword,1,2,b\nword,2,3,c', { word: '0-1 a|1-2 b|2-3 c' }],
  [
    'word,word_start,word_end,phone,phone_start,phone_end\nno,0,2,n,0,1\nno,0,2,o,1,2',
    { word: '0-2 no', phone: '0-1 n|1-2 o' },
  ],
  ['0.2,H*\n0.5,L-', { labels: '0.2 H*|0.5 L-' }],
  [tabs('tx@A,A,0.5,2.0,so\ntx@B,B,1.0,2.0,no'), { 'tx@A': '0.5-2 so', 'tx@B': '1-2 no' }],
  ['time,level\n0.2,1\n0.5,4', { level: '0.2 1|0.5 4' }],
  ['start,end,utterance\n0,1,Good day', { utterance: '0-1 Good day' }],
  ['start,end,speaker\n0,1,A\n1,2,B', { 'A - speaker': '0-1 A', 'B - speaker': '1-2 B' }],
])('finds the tiers of %j', reads)

it('leaves a track with a column of phones to the reader of F0', () => {
  expect(pitchKindOf(Buffer.from('time,f0,phone\n0.1,200,a\n'))).toBe('pitch')
  expect(pitchKindOf(Buffer.from('time,f0,tone\n0.1,200,H*\n'))).toBeUndefined()
})

it.each([
  [tabs('tmin,tier,text,tmax\n0,p,"a,1\n1,p,?,2\n2,p,"o,3'), { p: '0-1 "a|1-2 |2-3 "o' }],
  [tabs('start,end,text\n0,1,"a\n1,2,b\n2,3,c"'), { text: '0-1 "a|1-2 b|2-3 c"' }],
  [tabs('start,end,text\n0,1,"so"\n1,2,b'), { text: '0-1 "so"|1-2 b' }],
  [tabs('start,end,text\n0,1,"""a"\n1,2,"b\nc"'), { text: '0-1 "a|1-2 b\nc' }],
  ['line,tmin,tier,text,tmax\n1,0,w,""a, b",1\n2,1,w,"o,2', { w: '0-1 "a, b|1-2 "o' }],
])('tells quotes that are text in %j', reads)

it.each([
  ['start_ms,end_ms,text\n"1,200","2,800",a', '1.2-2.8 a'],
  ['start (ms);end;text\n800;1.200;a', '0.8-1.2 a'],
  ["start_s;end_s;text\n998;1,002;a\n1'004;1,234,567;b", '998-1002 a|1004-1234567 b'],
  ['start;end;text\n1,200;2,800;a\n2,800;3;b', '1.2-2.8 a|2.8-3 b'],
  ['start;end;text\n1,200;1,300.5;a', '1200-1300.5 a'],
  ['start,end,text\n200 ms,1.5s,a', '0.2-1.5 a'],
])('reads the times of %j', (file, text) => reads(file, { text }))

it.each([
  'w,AB,00:00:00.200,0.2,00:00:00.900,0.9,00:00:00.700,0.7,3\nw,AB,00:01:02.300,62.3,00:01:03.000,63.0,00:00:00.700,0.7,\n',
  '"#file:///a.wav -- offset: 0"\n\nw,,0.2,200,0.9,900,3\nw,,62.3,62300,63.0,63000,',
  'w,00:00:00.200,00:00:00.900,3\nw,00:01:02.300,00:01:03.000,',
  'w,,00:00:00.200,0.2,00:00:00.900,0.9,3\nw,,00:01:02.300,62.3,00:01:03.000,63,',
  'w,12,0.2,0.9,0.7,3\nw,12,62.3,63.0,0.7,',
])('reads ELAN’s export without a header (%#)', (file) => {
  expect(isAnnotation(Buffer.from(tabs(file)), '.txt')).toBe(true)
  reads(tabs(file), { w: '0.2-0.9 3|62.3-63 ' })
})

it.each(['#DIV/0!\t1\ta\n1\t2\tb', '#N/A,1,a\n1,2,b'])('takes no spreadsheet’s error for a comment in %j', (file) => {
  expect(() => read(file, '.txt')).toThrow('line 1: ')
})

describe('times without a unit', () => {
  const timed = (rows, seconds, header = 'start,end,label') =>
    timedByAudio(read(`${header}\n${rows}`), { seconds, sampleRate: 8000 })

  it.each([
    ['0,1200,a', 2, '0-1.2 a', 'milliseconds'],
    ['0.5,1200.5,a', 2, '0.0005-1.2005 a', 'milliseconds'],
    ['0,1200,a', 600, '0-1.2 a', 'milliseconds'],
    ['0,12000,a', 2, '0-1.5 a', 'samples'],
    ['0,12000000,a', 2, '0-1.2 a', '100 ns'],
    ['0,1200,a', 3600, '0-1200 a', undefined],
    ['0,4.5,a', 2, '0-4.5 a', undefined],
  ])('%s in %d s of audio are %s', (rows, seconds, label, unit) => {
    const { tiers, note } = timed(rows, seconds)
    expect(sketch({ tiers })).toEqual({ label })
    expect(note && inEnglish(note)).toEqual(unit && expect.stringContaining(unit))
  })

  it('are refused if they count frames, and a stated unit is believed', () => {
    expect(() => timed('0,8,a\n8,15,b\n15,200,c', 2)).toThrow('no usual unit')
    expect(sketch(timed('0,1200,a', 2, 'start_s,end_s,label'))).toEqual({ label: '0-1200 a' })
    expect(sketch(timed('0,400,a', 2, 'start_sample,end_sample,label'))).toEqual({ label: '0-0.05 a' })
  })
})
