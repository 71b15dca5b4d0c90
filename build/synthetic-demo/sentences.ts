/** The demo's script. Its labels are the input of the synthesiser, not a transcription of its output. */

/** `mora` counts from the start of the phrase: 1.5 is half-way through the voiced part of the second mora. */
export type ToneTarget = [label: string, mora: number, hertz: number]

export interface Phrase {
  /** Phonemes, with spaces between words. An apostrophe follows the accent, and a capital vowel is devoiced. */
  words: string
  tones: ToneTarget[]
  /** The break label at the end of the phrase. */
  index: string
  /** Added to the last vowel, to carry a boundary pitch movement. */
  holdSeconds?: number
  pauseSeconds?: number
  prominence?: string
  misc?: string
}

export interface Sentence {
  name: string
  phrases: Phrase[]
}

// prettier-ignore
export const SENTENCES: Sentence[] = [
  {
    // 今日はいい天気ですね。 "Nice weather today, isn't it?"
    name: 'tenki',
    phrases: [
      { words: "kyo'H wa", index: '3', misc: 'HBP', tones: [['%L', 0.3, 172], ['A', 0.3, 172], ['L%', 3, 110]] },
      { words: "i'H", index: '2', tones: [['%L', 0, 110], ['A', 1, 158], ['L%', 2, 118]] },
      {
        words: "te'Nki desU ne", index: '3', holdSeconds: 0.12,
        tones: [['%L', 0.1, 122], ['A', 1, 138], ['L%', 5.25, 94], ['H%', 5.9, 140]],
      },
    ],
  },
  {
    // えー、隣の部屋にあります。 "Er, it is in the next room."
    name: 'heya',
    phrases: [
      { words: 'eH', index: 'F', holdSeconds: 0.14, pauseSeconds: 0.22, tones: [['FL', 1.2, 112]] },
      { words: 'tonari no', index: '2', tones: [['%L', 0.1, 118], ['H-', 1.9, 162], ['L%', 4, 136]] },
      { words: "heya' ni", index: '2', tones: [['%L', 0.1, 132], ['A', 2, 160], ['L%', 3, 108]] },
      { words: "ari ma'sU", index: '3', tones: [['%L', 0, 108], ['H-', 1.7, 126], ['A', 2.5, 122], ['L%', 2.98, 102]] },
    ],
  },
  {
    // 昨日はね、雨が降りました。 "Yesterday, you know, it rained."
    name: 'ame',
    phrases: [
      {
        words: "kino'H wa ne", index: '3', holdSeconds: 0.19, pauseSeconds: 0.26,
        tones: [['%L', 0.1, 122], ['A', 2, 168], ['L%', 4.1, 108], ['pH', 4.45, 156], ['HL%', 4.93, 102]],
      },
      { words: "a'me ga", index: '2', tones: [['%L', 0.15, 128], ['A', 1.1, 164], ['L%', 3, 104]] },
      { words: "huri ma'sI ta", index: '3', tones: [['%L', 0.1, 106], ['H-', 1.8, 122], ['A', 2.7, 118], ['L%', 4.85, 88]] },
    ],
  },
  {
    // これが本物なの？ "This one is the real thing?"
    name: 'honmono',
    phrases: [
      { words: 'kore ga', index: '2', prominence: 'EUAP', tones: [['%L', 0.1, 120], ['H-', 1.9, 196], ['L%', 3, 140]] },
      {
        words: "hoNmono' na no", index: '3', holdSeconds: 0.24,
        tones: [
          ['%L', 0.1, 128], ['H-', 1.7, 150], ['A', 3.9, 144], ['L%', 5.1, 98], ['pL', 5.52, 96], ['LH%', 5.93, 178],
        ],
      },
    ],
  },
  {
    // もうやめようよ。 "Come on, let's stop."
    name: 'yameyou',
    phrases: [
      { words: "mo'H", index: '2', tones: [['%L', 0.1, 126], ['A', 1, 170], ['L%', 2, 116]] },
      {
        words: "yameyo'H yo", index: '3', holdSeconds: 0.4,
        tones: [
          ['%L', 0, 116], ['H-', 1.8, 150], ['A', 3, 146],
          ['L%', 4.1, 102], ['pH', 4.36, 146], ['pL', 4.68, 102], ['HLH%', 4.95, 134],
        ],
      },
    ],
  },
  {
    // それで、水を飲みました。 "And then I drank some water."
    name: 'mizu',
    phrases: [
      {
        words: 'sore de', index: '2+bp', holdSeconds: 0.26, pauseSeconds: 0.24,
        tones: [['%L', 0.1, 120], ['H-', 1.7, 150], ['L%', 2.08, 128], ['H%', 2.45, 168], ['>', 2.93, 167]],
      },
      { words: 'mizu o', index: '2', tones: [['%L', 0.1, 112], ['H-', 1.8, 144], ['L%', 3, 122]] },
      { words: "nomi ma'sI ta", index: '3', tones: [['%L', 0, 122], ['H-', 1.7, 138], ['A', 2.7, 132], ['L%', 4.85, 88]] },
    ],
  },
]
