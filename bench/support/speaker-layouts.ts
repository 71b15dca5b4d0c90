/** Real speech, laid out with links as people keep a study. */
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, parse } from 'node:path'
import { withAudio } from '../../core/audio/audio-file.ts'
import { encodeWav } from '../../core/audio/encode-wav.ts'
import { scratchFolder } from './scratch.ts'

export interface Take {
  path: string
  speaker: string
  /** Its place among the speaker's files. */
  index: number
  stem: string
}

/** Gives a file's place without the extension, or nothing to leave it out. */
export type Layout = (take: Take) => string | false

export function takesIn(folder: string, speakerOf: (path: string) => string): Take[] {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((it) => /\.(wav|flac|mp3)$/.test(it))
  return [...Map.groupBy(paths.sort(), speakerOf)].flatMap(([speaker, own]) =>
    own.map((path, index) => ({ path: join(folder, path), speaker, index, stem: parse(path).name })),
  )
}

const copies = new Map<string, string>()

/** Each file is read in many layouts, and most of that time would go on decoding it. */
async function asWav(path: string): Promise<string> {
  if (path.endsWith('.wav')) return path
  const known = copies.get(path)
  if (known) return known
  const copy = join(scratchFolder(), 'copy.wav')
  await withAudio(path, 0, async (it) => writeFileSync(copy, encodeWav(await it.read(0, it.samples), it.sampleRate)))
  copies.set(path, copy)
  return copy
}

/** @returns the true speaker of each new path */
export async function layOut(takes: Take[], layout: Layout, folder: string): Promise<Map<string, string>> {
  const speakers = new Map<string, string>()
  for (const take of takes) {
    const place = layout(take)
    if (!place) continue
    const path = join(folder, `${place}.wav`)
    mkdirSync(dirname(path), { recursive: true })
    symlinkSync(await asWav(take.path), path)
    speakers.set(path, take.speaker)
  }
  return speakers
}

const task = ({ index }: Take): string => ['read', 'story', 'quiz'][index % 3]
const few =
  (files: number, layout: Layout): Layout =>
  (take) =>
    take.index < files && layout(take)

export const OF_SEVERAL: Record<string, Layout> = {
  'SPEAKER/file': (it) => `${it.speaker}/t${it.index}`,
  'SPEAKER/TASK/file': (it) => `${it.speaker}/${task(it)}/t${it.index}`,
  'TASK/SPEAKER/file': (it) => `${task(it)}/${it.speaker}/t${it.index}`,
  'SPEAKER_TASK/file': (it) => `${it.speaker}_${task(it)}/t${it.index}`,
  'TASK/SPEAKER_ITEM': (it) => `${task(it)}/${it.speaker}_${it.index}`,
  SPEAKER_TASK_ITEM: (it) => `${it.speaker}_${task(it)}_${it.index}`,
  'ITEM-TASK-SPEAKER': (it) => `${it.index}-${task(it)}-${it.speaker}`,
  'SPEAKER/file, 3 each': few(3, (it) => `${it.speaker}/t${it.index}`),
  'SPEAKER_ITEM, 3 each': few(3, (it) => `${it.speaker}_${it.index}`),
}

export const OF_ONE: Record<string, Layout> = {
  'own names': (it) => it.stem,
  'TASK/file': (it) => `${task(it)}/${it.stem}`,
  'SESSION/file': few(60, (it) => `day${Math.floor(it.index / 7)}/${it.stem}`),
  'S1, S2, … for sentences': few(20, (it) => `S${it.index + 1}`),
  BLOCK_ITEM: few(60, (it) => `b${Math.floor(it.index / 5)}_${it.index % 5}`),
}
