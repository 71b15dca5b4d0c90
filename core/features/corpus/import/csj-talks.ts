/** The Corpus of Spontaneous Japanese ships each talk's labels in three formats, and each dialogue's audio in two. */
import { basename, extname, parse } from 'node:path'
import { msg, type Message, type Text } from '../../../output/message.ts'
import type { JobContext } from '../../../runtime/call.ts'
import { fold, stemKey } from '../../../runtime/files/pairing.ts'
import { loudChannels, speechIn } from '../dialogues/loud-channels.ts'
import type { ExaminedAudio, ExaminedLabels } from '../tasks/examine-file.ts'
import type { ImportPlan } from './import-plan.ts'
import type { LabelSource } from './label-sources.ts'

const TALK = /^([a-z]\d\d[a-z]\d{4})(?:-([lr]))?$/
const TIERS = ['word', 'seg', 'break', 'tone', 'prm', 'misc']
/** The preferred first: a TextGrid has all the labellers' tiers, while the XML has fused segments cut in equal parts. */
const FORMS = [['.textgrid'], TIERS.map((name) => `.${name}`), ['.xml']]

const THE_PROJECT = msg('the project')

export const isCsjName = (path: string): boolean => TALK.test(stemKey(path))

const formOf = (path: string): number => FORMS.findIndex((extensions) => extensions.includes(fold(extname(path))))

function isTalk(sources: LabelSource[]): boolean {
  const hasTiers = ({ tiers }: LabelSource): boolean => TIERS.every((name) => tiers.some((it) => it.name === name))
  return sources.some((source) => isCsjName(source.path) || source.file.format === 'CSJ XML' || hasTiers(source))
}

interface EarlierTalk {
  paths: string[]
  tierNames: string[]
  refresh: boolean
}

/** The project's tiers that the file at `path` is to leave to the files that they came from. */
function heldTiers({ paths, tierNames, refresh }: EarlierTalk, path: string, sources: LabelSource[]): string[] {
  const others = paths.filter((it) => formOf(it) >= 0 && formOf(it) !== formOf(path))
  if (!refresh) return others.length > 0 ? tierNames : []
  const isAbsent = (other: string): boolean => sources.every((source) => formOf(source.path) !== formOf(other))
  const yields = paths.includes(path) && others.some((it) => formOf(it) < formOf(path) && isAbsent(it))
  return yields ? tierNames.filter((name) => TIERS.includes(name) || name === 'TRN') : []
}

/** The sources of one recording, without the tiers that another form of the same talk gives. */
export function withoutRepeats(plan: ImportPlan, sources: LabelSource[], earlier: EarlierTalk): LabelSource[] {
  if (!isTalk(sources)) return sources
  const rank = ({ path }: LabelSource): number => formOf(path) - (earlier.paths.includes(path) ? FORMS.length : 0)
  const givers = new Map<string, string>()
  return sources
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((source) => {
      const { path } = source
      if (formOf(path) < 0) return source
      const held = heldTiers(earlier, path, sources)
      const repeats = new Map<string, Text>()
      for (const { name } of source.tiers) {
        const giver = givers.get(name)
        if (giver && formOf(giver) !== formOf(path)) repeats.set(name, basename(giver))
        else if (held.includes(name)) repeats.set(name, THE_PROJECT)
        else givers.set(name, path)
      }
      if (repeats.size === 0) return source
      const tiers = source.tiers.filter(({ name }) => !repeats.has(name))
      const repeated = msg('repeats {tiers} of {files}', {
        tiers: [...repeats.keys()],
        files: [...new Set(repeats.values())],
      })
      if (tiers.length === 0) plan.skipped.push({ path, reason: repeated })
      else
        plan.warnings.push({
          path,
          reason: msg('{repeated}; it adds only {tiers}', { repeated, tiers: tiers.map(({ name }) => name) }),
        })
      return tiers.length === 0 ? [] : { ...source, tiers }
    })
}

interface DialogueChoice {
  /** Without the mono copies of a labelled dialogue's stereo file. */
  audio: ExaminedAudio[]
  /** By path, for stereo files. */
  channels: Map<string, number>
  /** By a talk's stem key, the mono file that its labels go to for want of the stereo one. */
  sides: Map<string, string>
}

/** Which of the two mono files of a dialogue is loud under its labels. */
async function loudSide(
  sides: ExaminedAudio[],
  labels: ExaminedLabels[],
  context: JobContext,
): Promise<number | undefined> {
  const pair = ['-l', '-r'].flatMap((end) => sides.find(({ path }) => stemKey(path).endsWith(end)) ?? [])
  if (pair.length === 1) return stemKey(pair[0].path).endsWith('-l') ? 1 : 2
  const speech = speechIn(labels.flatMap(({ tiers }) => tiers))
  if (pair.length === 0 || speech.length === 0 || pair.some(({ channels }) => channels > 1)) return undefined
  const paths = pair.map(({ path }) => path)
  return (await loudChannels(paths, [speech], pair[0].samples / pair[0].sampleRate, context))?.[0]
}

function channelNote(n: number, stated?: number, chosen?: number): Message {
  if (stated && chosen && chosen !== n)
    return msg('channel {n} of the dialogue is used, which its XML labels, and not {chosen}', { n, chosen })
  if (stated) return msg('channel {n} of the dialogue is used, which its XML labels', { n })
  return chosen
    ? msg('channel {n} of the dialogue is used, but no XML says which is labelled; in CSJ that is usually channel 2', {
        n,
      })
    : msg('channel {n} is used, as no other is louder under the labels', { n })
}

/**
 * Only one speaker of a dialogue is labelled. The XML says which; failing that `chosen` does, or else the levels under
 * the labels. A stereo file that only its levels can settle is left to `planChannels`.
 */
export async function chooseDialogueAudio(
  plan: ImportPlan,
  audio: ExaminedAudio[],
  labels: ExaminedLabels[],
  chosen: number | undefined,
  context: JobContext,
): Promise<DialogueChoice> {
  const labelsOf = Map.groupBy(labels, ({ path }) => stemKey(path))
  const choice: DialogueChoice = { audio, channels: new Map(), sides: new Map() }
  const copies = new Set<ExaminedAudio>()
  for (const [talk, files] of Map.groupBy(audio, ({ path }) => TALK.exec(stemKey(path))?.[1] ?? stemKey(path))) {
    const stated = labelsOf.get(talk)?.find(({ channel }) => channel)?.channel
    if (!stated && !TALK.test(talk)) continue
    const whole = files.filter(({ path }) => stemKey(path) === talk)
    const sides = files.filter(
      (file) => !whole.includes(file) && labelsOf.has(talk) && !labelsOf.has(stemKey(file.path)),
    )
    const channel =
      stated ??
      chosen ??
      (whole.length === 0 ? await loudSide(sides, labelsOf.get(talk) ?? [], context) : undefined) ??
      1
    const side = sides.find(({ path }) => stemKey(path) === `${talk}-${'lr'[channel - 1]}`)
    const used = whole.length > 0 ? whole.filter(({ channels }) => channels > 1) : side ? [side] : []
    if (side && whole.length === 0) choice.sides.set(talk, parse(side.path).name)
    for (const { path, channels } of used) {
      if (channels > 1 && !stated && !chosen) continue
      if (channels > 1) choice.channels.set(path, channel)
      plan.warnings.push({ path, reason: channelNote(channel, stated, chosen) })
    }
    for (const copy of used.length > 0 ? sides.filter((file) => !used.includes(file)) : []) {
      copies.add(copy)
      plan.skipped.push({
        path: copy.path,
        reason: msg('one side of a dialogue; {file} is used', { file: basename(used[0].path) }),
      })
    }
  }
  return { ...choice, audio: audio.filter((file) => !copies.has(file)) }
}
