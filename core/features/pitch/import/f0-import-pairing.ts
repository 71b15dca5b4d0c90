/** Decides which contour goes to which recording. */
import { dirname, join, parse } from 'node:path'
import { excerpt } from '../../../formats/label-syntax.ts'
import { PITCH_FORMATS } from '../../../formats/pitch-file.ts'
import type { FoundContour } from '../tasks/pitch-files.ts'
import type { Recording } from '../../../project/recordings.ts'
import type { FileNote } from '../../../output/file-notes.ts'
import { fold, pairByStem, pathsByStem, stemKey } from '../../../runtime/files/pairing.ts'
import { at, msg, type Message } from '../../../output/message.ts'

export interface F0Pair {
  recording: Recording
  contour: FoundContour
}

export function noteOn({ path, format, name }: FoundContour, reason: Message): FileNote {
  return { path, reason: name === undefined ? reason : at(`${format} ${excerpt(name)}`, reason) }
}

/** One extension for every format, so that the nearest file wins whatever it is. */
const standIn = (path: string, stem: string): string => join(dirname(path), `${stem.replace(/[/\\]/g, '_')}.f0`)

/** A Collection's objects go by their own names, or by the file's if none of those is a recording's. */
function standInsOf(contours: FoundContour[], isKnown: (path: string) => boolean): Map<string, FoundContour[]> {
  const byOwnName = ({ path, name }: FoundContour): string | undefined => (name ? standIn(path, name) : undefined)
  const naming = new Set(contours.filter((it) => isKnown(byOwnName(it) ?? '')).map(({ path }) => path))
  return Map.groupBy(contours, (contour) => {
    const { path } = contour
    const stems = [parse(path).name, parse(path).name.replace(/\.f0$/i, '')].map((stem) => standIn(path, stem))
    const byFile = naming.has(path) ? undefined : stems.find(isKnown)
    return byFile ?? byOwnName(contour) ?? stems[1]
  })
}

export function pairContours(
  recordings: Recording[],
  contours: FoundContour[],
): { pairs: F0Pair[]; skipped: FileNote[] } {
  // The sides of a dialogue differ after the extension, so that a folder with a speaker's name can tell them apart.
  const keyOf = ({ audioPath, dialogue, id }: Recording): string => (dialogue ? `${audioPath}#${id}` : audioPath)
  const recordingsAt = Map.groupBy(recordings, keyOf)
  // An export names its files after the recordings, whose audio may have been renamed since.
  const stemsOf = (path: string): string[] => [
    stemKey(path),
    ...(recordingsAt.get(path) ?? []).map(({ name }) => fold(name)),
  ]
  const audioOfStem = pathsByStem([...recordingsAt.keys()], stemsOf)
  const speakerOf = new Map(recordings.map((it) => [keyOf(it), it.speaker]))
  const contoursAt = standInsOf(contours, (path) => audioOfStem.has(stemKey(path)))
  const { labelsOf, unpaired } = pairByStem([...recordingsAt.keys()], [...contoursAt.keys()], {
    speakerOf,
    stemsOf,
    strangers: [],
  })
  const doubt = msg('fits several recordings equally; name the speaker, or put it in a folder named as its audio’s is')

  const skipped = unpaired.flatMap(({ path }) => {
    const [audio] = pairByStem(audioOfStem.get(stemKey(path)) ?? [], [path], { speakerOf, stemsOf }).labelsOf.keys()
    const lack = audioOfStem.has(stemKey(path))
      ? doubt
      : msg('no recording is named {name}', { name: parse(path).name })
    return (contoursAt.get(path) ?? []).map((it) =>
      noteOn(it, audio ? msg('{audio} has a nearer F0 file, or is another speaker’s', { audio }) : lack),
    )
  })
  const pairs = [...labelsOf].flatMap(([audio, paths]) => {
    const [recording, ...otherChannels] = recordingsAt.get(audio) ?? []
    const [contour, ...rivals] = paths
      .flatMap((path) => contoursAt.get(path) ?? [])
      .sort((a, b) => PITCH_FORMATS.indexOf(a.format) - PITCH_FORMATS.indexOf(b.format))
    if (otherChannels.length > 0) {
      skipped.push(
        ...[contour, ...rivals].map((it) =>
          noteOn(it, msg('{audio} has several speakers; name the speaker', { audio })),
        ),
      )
      return []
    }
    skipped.push(
      ...rivals.map((it) =>
        noteOn(
          it,
          msg('{recording} takes the {format} in {path}', {
            recording: recording.name,
            format: contour.format,
            path: contour.path,
          }),
        ),
      ),
    )
    return { recording, contour }
  })
  return { pairs, skipped }
}
