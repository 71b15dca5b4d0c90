/** Finds the transcripts among the texts that are no labels. A text counts only if it is tied to a recording by name. */
import { extname, parse } from 'node:path'
import { causeOf, FormatError } from '../../../errors.ts'
import type { Labels } from '../../../formats/label-syntax.ts'
import { areFaultyLabels, readPlainTranscript } from '../../../formats/labels/plain-transcript.ts'
import { readTranscriptList } from '../../../formats/labels/transcript-list.ts'
import { msg } from '../../../output/message.ts'
import { withoutSuffixes } from '../../../runtime/files/label-suffixes.ts'
import { fold } from '../../../runtime/files/pairing.ts'
import type { ExaminedFile } from '../tasks/examine-file.ts'
import { withoutAudioExtension } from './label-sources.ts'

const ABOUT_THE_CORPUS = /^(read[-_ ]?me|licen[cs]e|copying|change(s|log)|notes?|comments?|log|todo)(?![\p{L}\p{N}])/iu

function transcriptIn(path: string, text: string, isName: (name: string) => boolean): Labels | undefined {
  const [stem, extension] = [parse(path).name, fold(extname(path))]
  const stems = [stem, ...withoutSuffixes(stem, true).map((it) => it.stem)].map(withoutAudioExtension)
  const isBeside = stems.some(isName) && (extension === '.txt' || extension === '.lab')
  // "Note" or "log" may be a word that was recorded.
  if (ABOUT_THE_CORPUS.test(stem) && (!isBeside || /^read/i.test(stem))) return undefined
  if (isBeside && areFaultyLabels(text, extension)) return undefined
  const opensWithName = withoutAudioExtension(/^\s*([^\t:|\n]+)[\t:|]/.exec(text)?.[1] ?? '') === stem
  return isBeside && !opensWithName ? readPlainTranscript(text) : readTranscriptList(text, stem, isName)
}

/**
 * The files, with those that hold transcripts read as labels. A table of speakers with a column of text is both.
 * @param names of all the recordings, in the import and in the project
 */
export function withTranscripts(files: ExaminedFile[], names: string[]): ExaminedFile[] {
  const known = new Set(names.map(fold))
  const isName = (name: string): boolean => known.has(fold(name))
  return files.flatMap((examined): ExaminedFile[] => {
    if (!examined.plain) return [examined]
    const { plain, ...file } = examined
    const [{ path, sample }, { text, ...identity }] = [file, plain]
    // Points of a recording's own are no list.
    if (file.kind === 'labels' && !file.sheets && isName(parse(path).name)) return [file]
    try {
      const labels = transcriptIn(path, text, isName)
      const isOrphan = !labels && fold(extname(path)) === '.lab' && !areFaultyLabels(text, '.lab')
      if (isOrphan && file.kind === 'unusable')
        return [{ ...file, reason: msg('no readable audio is named {name}', { name: parse(path).name }) }]
      if (!labels) return [{ ...file, sample: file.kind === 'unusable' && plain.encodingGuessed ? undefined : sample }]
      const table = file.kind === 'labels' && file.sheets ? [{ ...file, sample: undefined }] : []
      if (labels.tiers.length === 0) return [...table, { kind: 'unusable', path, reason: labels.warnings[0] }]
      return [...table, { kind: 'labels', path, sample, ...identity, ...labels }]
    } catch (error) {
      if (!(error instanceof FormatError)) throw error
      return [file.kind === 'labels' ? file : { kind: 'unusable', path, reason: causeOf(error) }]
    }
  })
}
