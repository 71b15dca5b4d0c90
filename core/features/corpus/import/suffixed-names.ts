/** Lets `talk-palign.TextGrid` find `talk.wav`, but never the labels of one recording find another. */
import { readdirSync } from 'node:fs'
import { dirname, extname, parse } from 'node:path'
import { AUDIO_EXTENSIONS } from '../../../audio/audio-file.ts'
import { msg, type Message } from '../../../output/message.ts'
import { withoutSuffixes } from '../../../runtime/files/label-suffixes.ts'
import { fold, stemKey } from '../../../runtime/files/pairing.ts'
import type { PlannedRecording } from './import-plan.ts'
import { withoutAudioExtension, type LabelSource } from './label-sources.ts'

/** Aligners round the length to their frames, and an MP3's depends on its decoder. */
const SAME_LENGTH_SECONDS = 0.1

const isAudioName = (path: string): boolean => AUDIO_EXTENSIONS.includes(fold(extname(path)))

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}

/**
 * Adds to each source's stems those without its suffixes. A word that ends the name of any recording is no suffix in
 * this corpus, even if that recording is unreadable, or only lies beside the labels.
 * @param paths all that the import and the project know of
 */
export function addShortenedStems(sources: LabelSource[], paths: string[]): void {
  const suffixed = sources.flatMap((source) => {
    const own = source.part ?? parse(source.path).name
    const shortened = source.exported ? [] : withoutSuffixes(own, source.file.isTranscript)
    return shortened.length > 0 ? { source, shortened } : []
  })
  if (suffixed.length === 0) return
  const beside = [...new Set(suffixed.map(({ source }) => dirname(source.path)))].flatMap(namesIn)
  const endings = new Set(
    [...paths, ...beside].filter(isAudioName).map((path) => withoutSuffixes(stemKey(path), true).at(0)?.suffix),
  )
  for (const { source, shortened } of suffixed) {
    const naming = shortened.findIndex(({ suffix }) => endings.has(suffix))
    const stated = new Set(source.stems.map(fold))
    source.shortened = shortened
      .slice(0, naming < 0 ? undefined : naming)
      .map((it) => ({ ...it, stem: withoutAudioExtension(it.stem) }))
      .filter(({ stem }) => !stated.has(fold(stem)))
    source.stems.push(...source.shortened.map(({ stem }) => stem))
  }
}

/** Why labels that found their audio only without a suffix are not of it, if their length says so. */
export function suffixRefusal(
  { shortened, tiers, endSeconds, file }: LabelSource,
  { audioPath, name, seconds }: PlannedRecording,
): Message | undefined {
  const used = shortened?.find(({ stem }) => [stemKey(audioPath), fold(name)].includes(fold(stem)))
  if (!used) return undefined
  const lastEnd = Math.max(0, ...tiers.map(({ items }) => items.findLast(({ text }) => text !== '')?.end ?? 0))
  const end = used.isDoubtful ? (endSeconds ?? lastEnd) : lastEnd
  // A recogniser's last utterance may run on.
  const isTooLong = end > (file.isTranscript ? 1.1 * seconds + 1 : seconds + SAME_LENGTH_SECONDS)
  const isTooShort = used.isDoubtful && endSeconds !== undefined && end < seconds - SAME_LENGTH_SECONDS
  if (!isTooLong && !isTooShort) return undefined
  return msg(
    'lasts {end} s and {audio} lasts {seconds} s, so it is of another recording; give it the audio’s name if it is not',
    {
      end: end.toFixed(2),
      audio: audioPath,
      seconds: seconds.toFixed(2),
    },
  )
}
