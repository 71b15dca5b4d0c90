import { describe, expect, it } from 'vitest'
import { answers } from '../methods/hsmm/questions/question-matcher.ts'
import { FormatError } from '../errors.ts'
import { inEnglish } from '../output/message.ts'
import { readQuestions, writeQuestions } from './hts-questions.ts'

const read = (text: string): ReturnType<typeof readQuestions> => readQuestions(new TextEncoder().encode(text))
const QUESTIONS = [
  { name: 'C-nasal', patterns: ['*-m+*', '*-ŋ+*'] },
  { name: 'length<=9', patterns: ['*#?$*'] },
]

describe('question files', () => {
  it('are written in HTS’s dialect, and read back', () => {
    const text = writeQuestions(QUESTIONS)
    expect(text).toBe('QS "C-nasal" {*-m+*,*-ŋ+*}\nQS "length<=9" {*#?$*}\n')
    expect(read(text)).toEqual({ questions: QUESTIONS, warnings: [] })
  })

  it.each([
    '\ufeffQS\t"C-nasal"\t{ *-m+* , *-ŋ+*, }\r\n\r\nQS "length<=9"{*#?$*}',
    'QS C-nasal { "*-m+*","*-ŋ+*" }\nQS \'length<=9\' { "*#?$*" }',
    'QS “C-nasal” {*-m+*,\n# velar\n  *-ŋ+*}  # nasals\n// sizes\nQS "length<=9"\n{*#?$*}',
    'RO 0 "stats"\nQS "C-nasal" {*-m+*,*-ŋ+*}\nTB 0 lf0_s2_\n{*.state[2]}\nQS "length<=9" {*#?$*}\nST "trees"',
  ])('are read as people save them: %j', (text) => {
    expect(read(text)).toEqual({ questions: QUESTIONS, warnings: [] })
  })

  it('may have Merlin’s patterns without stars', () => {
    const { questions } = read('QS "C-aa" {-aa+}\nQS "LL-aa" {aa^}')
    expect(questions.map(({ patterns }) => patterns)).toEqual([['*-aa+*'], ['aa^*']])
  })

  it('may capture numbers, which become thresholds', () => {
    const { questions, warnings } = read(String.raw`CQS "a" {/A:([-\d]+)+}
      CQS "b" {-(\d+)$}
      CQS "k" {-(\d+)\$}
      CQS "hertz" {/F:([\d\.]+)_}`)
    const least = (name: string, label: string): string | undefined =>
      questions.find((question) => question.name.startsWith(name) && answers(question, label))?.name
    const label = 'x/A:-3+1/B:1-7$2/K:1-14'
    expect(['a', 'b', 'k'].map((name) => least(name, label))).toEqual(['a<=-3', 'b<=7', 'k<=15'])
    expect(inEnglish(warnings)).toEqual(['line 4: "hertz" captures no whole number, and was left out'])
  })

  it('may repeat a question, or its name', () => {
    const { questions, warnings } = read('QS "a" {*a}\nQS "a" {*a}\nQS "a" {*b}')
    expect(questions.map(({ name }) => name)).toEqual(['a', 'a_2'])
    expect(inEnglish(warnings)).toEqual([expect.stringContaining('line 3')])
  })

  it.each([
    ['QS "a" {*a*}\nQS "b" {*b*\nQS "c" {*c*}', 'line 2: no } closes'],
    ['QS "a" {*a*} *b*', 'line 1: there is more after'],
    ['QS "a" *a*', 'line 1: expected {'],
    ['\nQS {*a*}', "line 2: expected a question's name"],
    ['QS "a" {}', 'line 1: "a" has no patterns'],
    ['QS "a" {*a* *b*}', 'is a comma missing?'],
    ['0 100 sil', 'line 1: expected a question'],
    ['TR 2\nQ "a" {*a*}', 'line 2: expected a question'],
    ['# nothing', 'there is no question'],
  ])('are refused with the place and the cause: %j', (text, message) => {
    expect(() => read(text)).toThrow(FormatError)
    expect(() => read(text)).toThrow(message)
  })
})
