import { describe, expect, it } from 'vitest'
import { readDictionary } from '../../formats/pronunciation-dictionary.ts'
import { availablePhoneSets } from '../../runtime/files/phone-set-files.ts'
import { ENGLISH } from './english.ts'
import { guessLanguage } from './guess-language.ts'
import type { Language } from './language.ts'
import { MANDARIN } from './mandarin.ts'
import { LETTERS } from './spelling.ts'
import { withCorrections, withDictionary } from './with-dictionary.ts'

const sets = await availablePhoneSets()
/** Each word's first pronunciation, with ? where it is unknown and | before a break. */
const said = (language: Language, text: string): string =>
  withCorrections(language, new Map())
    .read(text)
    .map(
      (word) =>
        `${word.label}=${word.pronunciations[0]?.join(' ') ?? ''}${word.isUnknown ? '?' : ''}${word.isBeforeBreak ? '|' : ''}`,
    )
    .join(', ')
const own = (text: string, language?: Language): Language => withDictionary(readDictionary(text), sets, language)

describe('reading text', () => {
  it.each([
    ['“Don’t,” [laughs] Dr. Lee—', "don't=D OW1 N T|, dr=D R AY1 V, lee=L IY1|"],
    ["'the U.S. owl's'", "the=DH AH0, u.s=Y UW2 EH1 S|, owl's=AW1 L Z"],
    ['1905 2nd $2', '1905=N AY1 N T IY1 N OW1 F AY1 V, 2nd=S EH1 K AH0 N D, $2=T UW1 D AA1 L ER0 Z'],
    [
      'red-hot constructor vowelless',
      'red-hot=R EH1 D HH AA1 T, constructor=K AH0 N S T R AH1 K T ER0, vowelless=V AW1 AH0 L L AH0 S?',
    ],
  ])('in English: %s', (text, wanted) => expect(said(ENGLISH, text)).toBe(wanted))

  it.each([
    ['女儿，哪儿？', '女儿=n ü3 er2|, 哪儿=n ar3|'],
    ['银行有12个', '银行=y in2 h ang2, 有=y ou3, 12=sh i2 er4, 个=g e4'],
    ["Xī'ān wánr ma", "Xī'ān=x i1 an1, wánr=w anr2, ma=m a5"],
    ['fang1an4 lv4, OK', 'fang1an4=f ang1 an4, lv4=l ü4|, OK=?'],
  ])('in Mandarin: %s', (text, wanted) => expect(said(MANDARIN, text)).toBe(wanted))

  it('gives a final the sound that its initial calls for', () => {
    expect([MANDARIN.ipaOf('u2', 'x'), MANDARIN.ipaOf('u2', 'l'), MANDARIN.ipaOf('anr2', 'w')]).toEqual([
      'y',
      'u',
      'aɻ',
    ])
  })

  it('as letters or IPA', () => {
    expect(said(LETTERS, '[ˈt͡ʃʰaːŋ]')).toBe('ˈt͡ʃʰaːŋ=ˈt͡ʃʰ aː ŋ')
    expect(said(LETTERS, "Мать, k'a 12")).toBe("мать=м а ть|, k'a=k' a, 12=?")
  })

  it.each([
    ['en', 'She had the dark suit.'],
    ['ja', '水を買う。'],
    ['ja', 'kyoo wa ii tenki desu ne'],
    ['zh', '我买水。'],
    ['zh', 'wo3 xi3huan1 ni3'],
    ['letters', 'Der Hund ist im Garten.'],
  ])('guesses %s for %s', (code, text) => expect(guessLanguage(text)).toBe(code))
})

describe('a dictionary', () => {
  it.each([
    'chata\t0.2\t0.1\t1.0\t1.0\tʃ a t\nchata\t0.99\t0.1\t1.0\t1.0\ttʃ a t a\nmano\tm a n o\n<unk>\tspn\n',
    'Field notes\nchata\ttʃ a t a\tflat\nmano\tm a n o\thand\n',
    ';;; note\nCHATA  tʃ a t a\nCHATA(2)  ʃ a t\nMANO  m a n o\n',
    'My words\n"word";"phones"\n"chata";"tʃ a t a"\n;\n"mano";"m a n o"\n',
  ])('is read from %j', (text) => expect(said(own(text), 'Chata mano')).toBe('chata=tʃ a t a, mano=m a n o'))

  it('guesses other words by analogy', () => {
    const language = own('casa k a s a\ncosa k o s a\ncena θ e n a\ncero θ e r o\nhora o r a\nnos n o s\n')
    expect(said(language, 'ceso hoca')).toBe('ceso=θ e s o?, hoca=o k a?')
  })

  it('of letters takes the longest spelling, and knows silent ones', () => {
    expect(said(own('ch,tʃ\nc,k\nh,\na,a\nx,k s\n'), 'Chácha hax acz')).toBe('chácha=tʃ a tʃ a, hax=a k s, acz=a k z?')
  })

  it('adds to a language in its phones, replaces it in others, and gives way to corrections', () => {
    expect(said(own('tomato t ah0 m aa1 t ow2', ENGLISH), 'a tomato')).toBe('a=AH0, tomato=T AH0 M AA1 T OW2')
    expect(own('tomato t ə m ɑː t əʊ', ENGLISH).phoneSet).toBe('ipa')
    const [word] = withCorrections(MANDARIN, new Map([['长', 'zhǎng, ch ang2']])).read('长')
    expect(word.pronunciations.map((phones) => phones.join(' '))).toEqual(['zh ang3', 'ch ang2'])
  })

  it.each([
    's1\t妈妈骑马。\ns2\t马很慢。\n',
    's1\tThe small dog barked twice.\ns2\tNobody came to open the door.\n',
    '001,ann,0.31,ma1\n002,ann,0.29,ma2\n',
    'File type = "ooTextFile"\nObject class = "TextGrid"\nxmin = 0\n',
    '{"format":"tonewright-labeller","tier":"a b"}',
    '<svg width="677" height="279">',
    'time_s,f0_hz,voiced,class\n0,,0,silence\n',
  ])('is not read from %j', (text) => expect(() => readDictionary(text)).toThrow('this is no dictionary'))

  it('names a line without phones', () => {
    expect(() => readDictionary('house h aʊ s\nmouse\n')).toThrow('line 2: "mouse" needs both')
  })
})
