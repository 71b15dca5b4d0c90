/** Decides from paths alone which labels belong to which audio, and what corpus and speaker a file has. */
import { basename, dirname, extname, parse, sep } from 'node:path'

/** Folders named for what their files are, rather than for whose they are. */
const KIND_FOLDER =
  /^(wave?s?|flacs?|audios?|sounds?|speech|recordings?|clips|data|raw|labs?|labels?|textgrids?|annotations?)([-_ ]?\d+(\.\d+)?(k|khz))?$|^wav\d\d$/i

const fold = (name: string): string => name.normalize('NFC').toLowerCase()

/** Names that differ only in letter case or Unicode form have one key. */
export function stemKey(path: string): string {
  return fold(parse(path).name)
}

/** The name of the nearest folder, at or above `folder`, that says more than what kind of files it holds. */
export function tellingFolder(folder: string): string {
  const names = folder.split(sep).filter((name) => name !== '' && !name.endsWith(':'))
  return (names.findLast((name) => !KIND_FOLDER.test(name)) ?? (basename(folder) || 'corpus')).normalize('NFC')
}

/** Higher is nearer: first by shared leading folders, then by words that the other folders share, then by exact stem. */
function nearness(labelPath: string, audioPath: string): number {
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
  const sameStem = parse(labelPath).name === parse(audioPath).name
  return shared * 1e4 + (sameFolder ? 1e3 : sharedWords * 2) + Number(sameStem)
}

function nearest(paths: string[], score: (path: string) => number): string[] {
  const scores = paths.map(score)
  const best = Math.max(...scores)
  return paths.filter((_, index) => scores[index] === best)
}

export interface Pairing {
  /** Label paths for each audio path that has any. */
  labelsOf: Map<string, string[]>
  unpaired: { path: string; reason: string }[]
}

/** Gives each label file to the nearest audio of its stem. A doubtful case is left unpaired, never guessed. */
export function pairByStem(audioPaths: string[], labelPaths: string[]): Pairing {
  const audioOfStem = Map.groupBy(audioPaths, stemKey)
  const pairing: Pairing = { labelsOf: new Map(), unpaired: [] }
  const claims: { label: string; audio: string }[] = []
  for (const label of labelPaths) {
    const [audio, ...rivals] = nearest(audioOfStem.get(stemKey(label)) ?? [], (path) => nearness(label, path))
    if (audio && rivals.length === 0) claims.push({ label, audio })
    else if (!audio) pairing.unpaired.push({ path: label, reason: `no readable audio is named ${parse(label).name}` })
    else {
      const reason = `fits ${audio} and ${rivals[0]} equally; import it together with its own audio alone`
      pairing.unpaired.push({ path: label, reason })
    }
  }

  // Where one speaker's audio is missing, their labels must not land on a namesake that has nearer ones.
  for (const [audio, own] of Map.groupBy(claims, (claim) => claim.audio)) {
    const labels = own.map(({ label }) => label)
    const ofType = Map.groupBy(labels, (label) => fold(extname(label)))
    const kept = [...ofType.values()].flatMap((paths) => nearest(paths, (label) => nearness(label, audio)))
    pairing.labelsOf.set(audio, kept)
    for (const path of labels.filter((label) => !kept.includes(label))) {
      pairing.unpaired.push({ path, reason: `${audio} has a nearer ${extname(path)} file` })
    }
  }
  return pairing
}
