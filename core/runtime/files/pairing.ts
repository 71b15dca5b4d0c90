/** Decides from paths alone which labels belong to which audio, and what corpus and speaker a file has. */
import { basename, dirname, extname, parse, sep } from 'node:path'
import { pathPart } from '../../output/files/output-names.ts'
import { msg, type Message, type Text } from '../../output/message.ts'

/** Folders named for what their files are, rather than for whose they are. */
const KIND_FOLDER =
  /^(wave?s?|flacs?|audios?|sounds?|speech|recordings?|clips|data|raw|labs?|labels?|textgrids?|annotations?)([-_ ]?\d+(\.\d+)?(k|khz))?$|^wav\d\d$/i

/** Without letter case, and in one Unicode form. */
export const fold = (name: string): string => name.normalize('NFC').toLowerCase()

/** Names that differ only in letter case or Unicode form have one key. */
export function stemKey(path: string): string {
  return fold(parse(path).name)
}

/** The name of the nearest folder, at or above `folder`, that says more than what kind of files it holds. */
export function tellingFolder(folder: string): string {
  const names = folder.split(sep).filter((name) => name !== '' && !name.endsWith(':'))
  return (names.findLast((name) => !KIND_FOLDER.test(name)) ?? (basename(folder) || 'corpus')).normalize('NFC')
}

/** Labels, and what they say of their recording. */
export interface Naming {
  path: string
  /** The names that its audio may have, the likeliest first. */
  stems: string[]
  /** These two tell namesakes apart. */
  speaker?: string
  folder?: string
  /** The audio that it is known to be of, whatever the names. */
  among?: string[]
  /** Its file labels many recordings, so its folder says nothing of whose they are. */
  isShared?: boolean
  /** It is for all the namesakes that are equally near, as a sentence that several speakers read. */
  suitsAll?: boolean
}

export interface AudioHome {
  path: string
  speaker: string
}

const SAME_FOLDER = 1e3

/**
 * Higher is nearer: first by shared leading folders, then by words that the other folders share, then by exact stem.
 * The speaker's name counts as a folder of the audio's, since an export names its folders so.
 */
function nearness({ path: labelPath, stems }: Naming, audioPath: string, speaker?: string): number {
  const [labelFolders, audioFolders] = [labelPath, audioPath].map((path) => fold(dirname(path)).split(sep))
  let shared = 0
  while (shared < labelFolders.length && labelFolders[shared] === audioFolders[shared]) shared++
  const [labelRest, audioRest] = [labelFolders.slice(shared), audioFolders.slice(shared)]
  const words = (folders: string[]): string[] => [
    ...folders,
    ...folders.flatMap((name) => name.split(/[^\p{L}\p{N}]+/u)),
  ]
  const labelWords = new Set(words(labelRest))
  const named = speaker && !audioFolders.includes(fold(speaker)) ? [fold(pathPart(speaker))] : []
  const sharedWords = words([...audioRest, ...named]).filter((word) => labelWords.has(word)).length
  const sameFolder = labelRest.length + audioRest.length === 0
  const sameStem = stems.includes(parse(audioPath).name)
  return shared * 1e4 + (sameFolder ? SAME_FOLDER : sharedWords * 2) + Number(sameStem)
}

function nearest<Value>(values: Value[], score: (value: Value) => number): Value[] {
  if (values.length < 2) return values
  const scores = values.map(score)
  const best = scores.reduce((a, b) => Math.max(a, b))
  return values.filter((_, index) => scores[index] === best)
}

/** How many of the speaker and the folders that labels name are those of the audio. */
export function kinship({ speaker, folder }: Omit<Naming, 'path' | 'stems'>, audioPath: string, own = ''): number {
  if (speaker === undefined && folder === undefined) return 0
  const names = new Set([...fold(dirname(audioPath)).split(sep), fold(own)])
  const named = [speaker, ...(folder?.split('/') ?? [])].filter((name) => name !== undefined)
  return named.filter((name) => !KIND_FOLDER.test(name) && names.has(fold(name))).length
}

export interface Pairing<Label = string> {
  /** Labels for each audio path that has any. */
  labelsOf: Map<string, Label[]>
  unpaired: { path: string; reason: Message; label: Label }[]
}

export function pathsByStem(paths: string[], stemsOf: (path: string) => string[]): Map<string, string[]> {
  const named = paths.flatMap((path) => [...new Set(stemsOf(path))].map((stem) => ({ stem, path })))
  return new Map([...Map.groupBy(named, ({ stem }) => stem)].map(([stem, all]) => [stem, all.map(({ path }) => path)]))
}

interface AudioFacts {
  /** By audio path. */
  speakerOf?: Map<string, string>
  /** The stem keys by which it may be found. */
  stemsOf?(audioPath: string): string[]
  /** Other audio, which takes no labels. If this is given, labels that lie nearer to another speaker's are left out. */
  strangers?: AudioHome[]
}

/** @returns a function that finds audio of another speaker that the labels lie nearer to than to `audio` */
function otherSpeakerFinder(homes: AudioHome[]): (naming: Naming, audio: AudioHome) => AudioHome | undefined {
  const stems = new Map(
    [...Map.groupBy(homes, ({ speaker }) => speaker)].map(([speaker, own]) => [
      speaker,
      new Set(own.map(({ path }) => stemKey(path))),
    ]),
  )
  const folders = [...new Map(homes.map((home) => [`${dirname(home.path)}\0${home.speaker}`, home])).values()]
  const found = new Map<string, AudioHome | undefined>()
  return ({ path }, audio) => {
    const key = [dirname(path), dirname(audio.path), audio.speaker].join('\0')
    if (found.has(key)) return found.get(key)
    const nearnessTo = (home: AudioHome): number => nearness({ path, stems: [] }, home.path, home.speaker)
    const own = folders
      .filter(({ speaker }) => speaker === audio.speaker)
      .reduce((best, home) => Math.max(best, nearnessTo(home)), 0)
    const other = folders.find((home) => {
      const lead = home.speaker === audio.speaker ? 0 : nearnessTo(home) - own
      // A word that two folders share may be chance, unless the two speakers share names of files too.
      return (
        lead >= SAME_FOLDER / 2 ||
        (lead > 0 && !stems.get(home.speaker)?.isDisjointFrom(stems.get(audio.speaker) ?? new Set()))
      )
    })
    found.set(key, other)
    return other
  }
}

/** Gives labels to the nearest audio of their stem. A doubtful case is left unpaired, never guessed. */
export function pairByStem<Label extends string | Naming>(
  audioPaths: string[],
  labels: Label[],
  { speakerOf, stemsOf = (path) => [stemKey(path)], strangers }: AudioFacts = {},
): Pairing<Label> {
  const audioOfStem = pathsByStem(audioPaths, stemsOf)
  const homeOf = (path: string): AudioHome => ({ path, speaker: speakerOf?.get(path) ?? '' })
  const otherSpeakerNear = strangers && otherSpeakerFinder([...audioPaths.map(homeOf), ...strangers])
  const nearnessOf = (naming: Naming, audio: string): number => nearness(naming, audio, speakerOf?.get(audio))
  const pairing: Pairing<Label> = { labelsOf: new Map(), unpaired: [] }
  const claims: { label: Label; naming: Naming; audio: string }[] = []
  const kinshipOf = (naming: Naming, audio: string): number => kinship(naming, audio, speakerOf?.get(audio))
  for (const label of labels) {
    const naming: Naming = typeof label === 'string' ? { path: label, stems: [parse(label).name] } : label
    const { path, stems } = naming
    const namesakes = naming.among ?? stems.map((stem) => audioOfStem.get(fold(stem))).find(Boolean) ?? []
    const akin = nearest(namesakes, (it) => kinshipOf(naming, it))
    // TIMIT has hundreds of namesakes, each beside its labels, and nothing is nearer than that.
    const folder = dirname(path)
    const beside = akin.filter((it) => it.startsWith(folder) && dirname(it) === folder)
    const [audio, ...rivals] = nearest(beside.length > 0 ? beside : akin, (it) => nearnessOf(naming, it))
    const isSure = naming.among || naming.isShared || beside.length > 0 || (audio && kinshipOf(naming, audio) > 0)
    const other = audio && rivals.length === 0 && !isSure ? otherSpeakerNear?.(naming, homeOf(audio)) : undefined
    if (other) {
      const reason = msg(
        'lies with the audio in {folder}, which has no readable {name}; {audio} is another speaker’s',
        { folder: dirname(other.path), name: stems[0], audio },
      )
      pairing.unpaired.push({ path, label, reason })
    } else if (audio && (rivals.length === 0 || naming.suitsAll))
      claims.push(...[audio, ...rivals].map((it) => ({ label, naming, audio: it })))
    else if (!audio) {
      const name = [...new Set<Text>(stems)].reduce((name, other) => msg('{name} or {other}', { name, other }))
      pairing.unpaired.push({ path, label, reason: msg('no readable audio is named {name}', { name }) })
    } else {
      const reason = msg('fits {audio} and {rival} equally; import it together with its own audio alone', {
        audio,
        rival: rivals[0],
      })
      pairing.unpaired.push({ path, label, reason })
    }
  }

  // Where one speaker's audio is missing, their labels must not land on a namesake that has nearer ones.
  for (const [audio, own] of Map.groupBy(claims, (claim) => claim.audio)) {
    const ofFile = Map.groupBy(own, ({ naming }) => naming.path)
    const akin = [...ofFile.values()].flatMap((parts) => nearest(parts, ({ naming }) => kinshipOf(naming, audio)))
    const ofType = Map.groupBy(akin, ({ naming }) => fold(extname(naming.path)))
    const kept = [...ofType.values()].flatMap((rivals) => {
      const [sure, named] = [rivals.filter(({ naming }) => naming.among), rivals.filter(({ naming }) => !naming.among)]
      return [...nearest(named, ({ naming }) => nearnessOf(naming, audio)), ...sure]
    })
    pairing.labelsOf.set(
      audio,
      kept.map(({ label }) => label),
    )
    for (const claim of own.filter((it) => !kept.includes(it))) {
      const { path } = claim.naming
      const reason = akin.includes(claim)
        ? msg('{audio} has a nearer {extension} file', { audio, extension: extname(path) })
        : msg('{audio} is another speaker’s', { audio })
      pairing.unpaired.push({ path, label: claim.label, reason })
    }
  }
  return pairing
}
