/** The three sizes of corpus, made from a folder that has a folder of audio files and transcripts for each speaker. */
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { extname, join, parse, resolve } from 'node:path'
import { AUDIO_EXTENSIONS, withAudio } from '../../core/audio/audio-file.ts'
import { wavHeader, wavSamples } from '../../core/audio/encode-wav.ts'
import { writeTextGrid } from '../../core/formats/textgrid-writer.ts'
import type { Item } from '../../core/methods/annotation/tier.ts'

export const SIZES = { small: 'The corpus', large: 'Ten times', long: 'Two hours' }
export type Size = keyof typeof SIZES

const LARGE_TIMES = 10
const LONG_SECONDS = 2 * 3600

interface Utterance {
  speaker: string
  audio: string
  transcript: string
}

export interface Corpus {
  folder: string
  /** Two of them. */
  speakers: string[]
  /** The first speaker's recording on which single actions are taken, and its file. */
  recording: string
  audio: string
}

function utterancesIn(source: string): Utterance[] {
  const speakers = readdirSync(source, { withFileTypes: true }).filter((entry) => !entry.isFile())
  return speakers.flatMap(({ name: speaker }) =>
    readdirSync(join(source, speaker)).flatMap((file) => {
      const [audio, transcript] = [file, `${parse(file).name}.txt`].map((name) => resolve(source, speaker, name))
      const isAudio = AUDIO_EXTENSIONS.includes(extname(file).toLowerCase())
      return isAudio && existsSync(transcript) ? { speaker, audio, transcript } : []
    }),
  )
}

function link(folder: string, { speaker, audio, transcript }: Utterance, copy: number): string {
  const stem = join(folder, speaker, `${parse(audio).name}-${copy}`)
  mkdirSync(join(folder, speaker), { recursive: true })
  symlinkSync(audio, stem + extname(audio))
  symlinkSync(transcript, `${stem}.txt`)
  return stem + extname(audio)
}

/** The utterances over and over, with a TextGrid that has the text of each. */
async function writeLong(stem: string, utterances: Utterance[]): Promise<string> {
  const sounds = await Promise.all(
    utterances.map(({ audio, transcript }) =>
      withAudio(audio, 0, async (file) => ({
        samples: await file.read(0, file.samples),
        sampleRate: file.sampleRate,
        text: readFileSync(transcript, 'utf8').trim(),
      })),
    ),
  )
  const [{ sampleRate }] = sounds
  const items: Item[] = []
  let length = 0
  while (length < LONG_SECONDS * sampleRate) {
    const { samples, text } = sounds[items.length % sounds.length]
    items.push({ start: length / sampleRate, end: (length += samples.length) / sampleRate, text })
  }
  writeFileSync(`${stem}.wav`, wavHeader(length, sampleRate))
  for (const index of items.keys()) appendFileSync(`${stem}.wav`, wavSamples(sounds[index % sounds.length].samples))
  const tier = { name: 'transcript', type: 'interval', items } as const
  writeFileSync(`${stem}.TextGrid`, writeTextGrid([tier], length / sampleRate))
  return `${stem}.wav`
}

/** Beside the long recording stand the first two and the last speaker's own files, for the actions that need several. */
export async function makeCorpus(source: string, size: Size, folder: string): Promise<Corpus> {
  const all = utterancesIn(source)
  const speakers = [...new Set(all.map(({ speaker }) => speaker))].slice(0, 2)
  if (speakers.length < 2) throw new Error(`${source} must have two or more folders of audio files with .txt files.`)
  const used = size === 'long' ? all.filter(({ speaker }) => [...speakers, all.at(-1)?.speaker].includes(speaker)) : all
  const copies = Array.from({ length: size === 'large' ? LARGE_TIMES : 1 }, (_, index) => index + 1)
  const [first] = copies.flatMap((copy) => used.map((utterance) => link(folder, utterance, copy)))
  const own = all.filter(({ speaker }) => speaker === speakers[0])
  const audio = size === 'long' ? await writeLong(join(folder, speakers[0], 'long'), own) : first
  return { folder, speakers, audio, recording: parse(audio).name }
}
