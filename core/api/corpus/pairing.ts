/** Decides from paths alone which labels belong to which audio, and what corpus and speaker a file has. */
import { basename, dirname, extname, parse, sep } from 'node:path'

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
}

/** Higher is nearer: first by shared leading folders, then by words that the other folders share, then by exact stem. */
function nearness({ path: labelPath, stems }: Naming, audioPath: string): number {
  const [labelFolders, audioFolders] = [labelPath, audioPath].map((path) => fold(dirname(path)).split(sep))
  let shared = 0
  while (shared < labelFolders.length && labelFolders[shared] === audioFolders[shared]) shared++
  const [labelRest, audioRest] = [labelFolders.slice(shared), audioFolders.slice(shared)]
  const words = (folders: string[]): string[] => [
    ...folders,
    ...folders.flatMap((name) => name.split(/[^\p{L}\p{N}]+/u)),
  ]
  const labelWords = new Set(words(labelRest))
  const sharedWords = words(audioRest).filter((word) => labelWords.has(word)).length
  const sameFolder = labelRest.length + audioRest.length === 0
  const sameStem = stems.includes(parse(audioPath).name)
  return shared * 1e4 + (sameFolder ? 1e3 : sharedWords * 2) + Number(sameStem)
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
  unpaired: { path: string; reason: string; label: Label }[]
}

/**
 * Gives labels to the nearest audio of their stem. A doubtful case is left unpaired, never guessed.
 * @param speakerOf by audio path
 */
export function pairByStem<Label extends string | Naming>(
  audioPaths: string[],
  labels: Label[],
  speakerOf?: Map<string, string>,
): Pairing<Label> {
  const audioOfStem = Map.groupBy(audioPaths, stemKey)
  const pairing: Pairing<Label> = { labelsOf: new Map(), unpaired: [] }
  const claims: { label: Label; naming: Naming; audio: string }[] = []
  const kinshipOf = (naming: Naming, audio: string): number => kinship(naming, audio, speakerOf?.get(audio))
  for (const label of labels) {
    const naming: Naming = typeof label === 'string' ? { path: label, stems: [parse(label).name] } : label
    const { path, stems } = naming
    const namesakes = stems.map((stem) => audioOfStem.get(fold(stem))).find(Boolean) ?? []
    const akin = nearest(namesakes, (it) => kinshipOf(naming, it))
    // TIMIT has hundreds of namesakes, each beside its labels, and nothing is nearer than that.
    const folder = dirname(path)
    const beside = akin.filter((it) => it.startsWith(folder) && dirname(it) === folder)
    const [audio, ...rivals] = nearest(beside.length > 0 ? beside : akin, (it) => nearness(naming, it))
    if (audio && rivals.length === 0) claims.push({ label, naming, audio })
    else if (!audio) {
      pairing.unpaired.push({ path, label, reason: `no readable audio is named ${[...new Set(stems)].join(' or ')}` })
    } else {
      const reason = `fits ${audio} and ${rivals[0]} equally; import it together with its own audio alone`
      pairing.unpaired.push({ path, label, reason })
    }
  }

  // Where one speaker's audio is missing, their labels must not land on a namesake that has nearer ones.
  for (const [audio, own] of Map.groupBy(claims, (claim) => claim.audio)) {
    const ofFile = Map.groupBy(own, ({ naming }) => naming.path)
    const akin = [...ofFile.values()].flatMap((parts) => nearest(parts, ({ naming }) => kinshipOf(naming, audio)))
    const ofType = Map.groupBy(akin, ({ naming }) => fold(extname(naming.path)))
    const kept = [...ofType.values()].flatMap((rivals) => nearest(rivals, ({ naming }) => nearness(naming, audio)))
    pairing.labelsOf.set(
      audio,
      kept.map(({ label }) => label),
    )
    for (const claim of own.filter((it) => !kept.includes(it))) {
      const { path } = claim.naming
      const reason = akin.includes(claim) ? `has a nearer ${extname(path)} file` : 'is another speaker’s'
      pairing.unpaired.push({ path, label: claim.label, reason: `${audio} ${reason}` })
    }
  }
  return pairing
}
