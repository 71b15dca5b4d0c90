/** Lets the voices choose which of the things that are known of each recording name its speaker. */
import { greatest, median } from 'd3-array'
import { mean, sum, variance } from '../numerics/statistics.ts'
import { OTHER_VOICE, SAME_VOICE, voiceDistance, voicesOf, type Voice } from './voice-distance.ts'
import { haveTimbre, meanSpectrum, semitonesOf, spectralDistance, type VoicePrint } from './voice-print.ts'

/** So much speech, or so many files, let a group stand for a voice. */
const ENOUGH = { seconds: 30, filesToPart: 2, filesToJoin: 3 }
/** Of the files, in groups that are enough. Below it, the candidate mostly numbers files. */
const LEAST_HEARD_SHARE = 0.75
/** A second field must part voices more clearly than the first, since a speaker's sessions differ too. */
const FURTHER_VOICE = 1.25 * OTHER_VOICE
/** Of more groups than this, an even sample is compared. */
const MOST_COMPARED = 40
/** Two folders among others are joined only if they are this alike, and there are too few for it to happen by chance. */
const TWINS = { distance: 0.04, chance: 0.015, semitones: 1.5, mostFolders: 12 }
const SPEAKER_CODE = /^([fmsp]|sp|spk|spkr|speaker|subj|subject|pp)\d{1,3}[fm]?$/i
/** Prints of fewer frames are of a syllable or a word, whose sounds and tone colour them as much as its speaker does. */
const WORD_FRAMES = 30
/** So many speakers never share one F0 as closely as one speaker's items do. */
const ITEMS = { fewest: 6, deviationSemitones: 1 }
/** A field that accounts for this share of how words rise and fall names their tones. */
const TONAL_SHARE = 0.4

export interface HeardFile {
  print: VoicePrint
  seconds: number
  /** Its value for each candidate. Candidate 0 is its folder. */
  values: string[]
}

export const FOLDER = 0

const isEnough = (files: Pick<HeardFile, 'seconds'>[], fewest: number): boolean =>
  files.length >= fewest || sum(files.map(({ seconds }) => seconds)) >= ENOUGH.seconds

export function groupsBy<File extends Pick<HeardFile, 'values'>>(files: File[], candidates: number[]): File[][] {
  return [...Map.groupBy(files, ({ values }) => candidates.map((it) => values[it]).join('\0')).values()]
}

const isCoded = (files: Pick<HeardFile, 'values'>[], candidate: number): boolean =>
  files.filter(({ values }) => SPEAKER_CODE.test(values[candidate])).length > 0.9 * files.length

/** One file is enough where its name is a speaker's code. */
const fewestToPart = (files: Pick<HeardFile, 'values'>[], candidate: number): number =>
  isCoded(files, candidate) ? 1 : ENOUGH.filesToPart

/** Whether listening could change anything. */
export function isOpenToVoices(files: Omit<HeardFile, 'print'>[], all: number[]): boolean {
  return all.some((candidate) => {
    const fewest = fewestToPart(files, candidate)
    const heard = groupsBy(files, [candidate]).filter((group) => isEnough(group, fewest))
    return heard.length > 1 && (candidate === FOLDER || heard.flat().length > LEAST_HEARD_SHARE * files.length)
  })
}

const voicesIn = (groups: HeardFile[][]): Voice[] => voicesOf(groups.map((files) => files.map(({ print }) => print)))

/** For each voice, its distances from the others. */
function distancesAmong(voices: Voice[], ofAnyWords: boolean): number[][] {
  const others = voices.filter((_, index) => index % Math.ceil(voices.length / MOST_COMPARED) === 0)
  return voices.map((voice) => others.flatMap((it) => (it === voice ? [] : voiceDistance(voice, it, ofAnyWords))))
}

const areWords = (groups: HeardFile[][]): boolean =>
  (median(groups.flat(), ({ print }) => print.frames) ?? 0) < WORD_FRAMES

/** The distance below which groups are joined. Lists of words set speakers only about half as far apart as sentences do. */
const likenessFor = (groups: HeardFile[][]): number => (areWords(groups) ? SAME_VOICE / 2 : SAME_VOICE)

/** As far as can be told from so many prints: items that were heard on different tones differ in F0 by chance. */
function shareOneF0(groups: HeardFile[][]): boolean {
  const heights = groups.map((files) => files.map(({ print }) => semitonesOf(print.f0Hz)))
  const within = mean(heights.filter(({ length }) => length > 1).map(variance)) || 0
  const chance = mean(heights.map(({ length }) => within / length))
  return variance(heights.map(mean)) < ITEMS.deviationSemitones ** 2 + chance * (1 + 2 / Math.sqrt(groups.length))
}

/** Whether groups of single words differ in the way that tones do. */
function areTones(groups: HeardFile[][]): boolean {
  const rises = groups.map((files) => files.map(({ print }) => print.riseSemitones))
  const within = mean(rises.filter(({ length }) => length > 1).map(variance))
  return areWords(groups) && within < (1 - TONAL_SHARE) * variance(rises.flat())
}

/** None between groups of single words that differ as tones do, or as items do: in their sounds, and not in F0. */
function distancesBetween(groups: HeardFile[][], areCoded: boolean): number[] {
  const voices = voicesIn(groups)
  const isWording = !areCoded && (areTones(groups) || (areWords(groups) && shareOneF0(groups)))
  return distancesAmong(voices, false).flatMap((distances) => (isWording ? distances.map(() => 0) : distances))
}

/** The typical distance between the voices into which `candidate` parts the groups of `chosen`, if it can be told. */
function separation(files: HeardFile[], chosen: number[], candidate: number): number | undefined {
  const families = groupsBy(files, chosen)
    .map((family) => groupsBy(family, [candidate]))
    .filter((groups) => groups.length > 1)
  // One word, or one buzz, shows too little of a voice.
  const isTelling = haveTimbre(files.map(({ print }) => print)) && !areWords([files])
  const fewest = isTelling ? fewestToPart(files, candidate) : ENOUGH.filesToPart
  const heard = families.map((groups) => groups.filter((group) => isEnough(group, fewest)))
  if (heard.flat(2).length <= LEAST_HEARD_SHARE * families.flat(2).length) return undefined
  const areCoded = isCoded(files, candidate)
  return median(heard.flatMap((groups) => (groups.length > 1 ? distancesBetween(groups, areCoded) : [])))
}

/** Whether folders surely hold an item each, or a tone each, of one speaker. */
function areWordsOfOneVoice(groups: HeardFile[][], voices: Voice[]): boolean {
  const distance = median(distancesAmong(voices, false).flat()) ?? 0
  const isLevel = variance(voices.map(({ semitones }) => semitones)) < ITEMS.deviationSemitones ** 2
  if (groups.length >= ITEMS.fewest && isLevel) return areWords(groups) || distance < SAME_VOICE
  // Two speakers may read a list with different tunes.
  return groups.length > 2 && areTones(groups) && distance < 2 * OTHER_VOICE
}

/** Whether the folders within each group of `chosen` are surely of one voice. */
function areFoldersAlike(files: HeardFile[], chosen: number[]): boolean {
  const families = groupsBy(files, chosen)
    .map((family) => groupsBy(family, [FOLDER]))
    .filter((groups) => groups.length > 1)
  return families.every((groups) => {
    if (groups.filter((group) => isEnough(group, ENOUGH.filesToJoin)).length <= groups.length / 2) return false
    const voices = voicesIn(groups)
    if (!isCoded(files, FOLDER) && areWordsOfOneVoice(groups, voices)) return true
    const distances = distancesAmong(voices, true).map((own) => median(own) ?? 0)
    // Each folder may stray by its chance part, but none may be another voice.
    const isNear = (distance: number, index: number): boolean => distance < OTHER_VOICE + voices[index].chance
    return (median(distances) ?? 0) < likenessFor(groups) && distances.every(isNear)
  })
}

/** The variance that remains within the groups, with a charge for each, as in generalised cross-validation. */
function remainingVariance(files: HeardFile[], candidates: number[]): number {
  const groups = groupsBy(files, candidates).map((group) => group.map(({ print }) => print))
  const scatters = groups.map((prints) => {
    const centre = meanSpectrum(prints.map(({ spectrum }) => spectrum))
    const semitones = sum(prints.map(({ f0Hz }) => semitonesOf(f0Hz))) / prints.length
    return sum(
      prints.map((it) => spectralDistance(it.spectrum, centre) + (semitonesOf(it.f0Hz) - semitones) ** 2 / 400),
    )
  })
  return groups.length < files.length ? sum(scatters) / (files.length - groups.length) ** 2 : Infinity
}

/** The one candidate that gives the same groups as several do, if there is one. */
function simplified(files: HeardFile[], chosen: number[], all: number[]): number[] {
  const count = (candidates: number[]): number => groupsBy(files, candidates).length
  const wanted = count(chosen)
  const single = all.find((it) => count([it]) === wanted && count([...chosen, it]) === wanted)
  if (single !== undefined) return [single]
  const spare = chosen.find((it) => count(chosen.filter((other) => other !== it)) === wanted)
  return spare === undefined ? chosen : chosen.filter((it) => it !== spare)
}

/** Whether `fine` is `coarse` with values that recur from group to group, as tasks and items do. */
function isCrossed(files: HeardFile[], coarse: number, fine: number, all: number[]): boolean {
  const count = (...candidates: number[]): number => groupsBy(files, candidates).length
  const cells = count(fine)
  return all.some((it) => count(it) <= cells / 2 && count(coarse, it) === cells && count(fine, it) === cells)
}

/** The candidate that best parts the groups of `chosen` into voices, and no further than the voices ask. */
function bestParting(files: HeardFile[], chosen: number[], all: number[], hasTimbre: boolean): number | undefined {
  const count = (...more: number[]): number => groupsBy(files, [...chosen, ...more]).length
  // Codes such as F5 name speakers unless the voices deny it, which F0 alone never can.
  const partsVoices = (within: number[], candidate: number): boolean => {
    const [found, least] = [separation(files, within, candidate), within.length > 0 ? FURTHER_VOICE : OTHER_VOICE]
    return found !== undefined && found >= (isCoded(files, candidate) ? (hasTimbre ? SAME_VOICE : 0) : least)
  }
  const parting = all.filter((it) => count(it) > count() && partsVoices(chosen, it))
  // Most pairs of SPEAKER_TASK are of two voices too, but TASK adds none to those of SPEAKER.
  const isTooFine = (fine: number): boolean =>
    parting.some(
      (coarse) =>
        count(coarse) < count(fine) &&
        count(coarse, fine) === count(fine) &&
        !partsVoices([...chosen, coarse], fine) &&
        (hasTimbre || isCrossed(files, coarse, fine, all)),
    )
  return greatest(
    parting.filter((it) => !isTooFine(it)),
    (it) => -remainingVariance(files, [...chosen, it]),
  )
}

/**
 * @param all the candidates to consider; of two that do equally well, the earlier is taken
 * @param root the name of the folder that holds all the files
 * @returns those whose values together name the speaker: none for one voice, and `[FOLDER]` if the voices leave it open
 */
export function chooseReading(files: HeardFile[], all: number[], root: string): number[] {
  if (files.length < 2) return [FOLDER]
  const hasTimbre = haveTimbre(files.map(({ print }) => print))
  let chosen: number[] = []
  for (let next; (next = bestParting(files, chosen, all, hasTimbre)) !== undefined;)
    chosen = simplified(files, [...chosen, next], all)
  // Many speakers share an F0, so without timbre the names must say too that there is only one.
  const isNamed = chosen.length > 0 || SPEAKER_CODE.test(root) || all.some((it) => isCoded(files, it))
  // Folders that each lie within one group may be similar speakers, so only a sure likeness joins them.
  const areWithin = groupsBy(files, [...chosen, FOLDER]).length === groupsBy(files, [FOLDER]).length
  return areWithin && !((hasTimbre || isNamed) && areFoldersAlike(files, chosen)) ? [FOLDER] : chosen
}

/** Sets of folders, by their values, that are one voice although no field says so. */
export function twinFolders(files: HeardFile[]): string[][] {
  const all = groupsBy(files, [FOLDER])
  const groups = all.filter((group) => isEnough(group, ENOUGH.filesToJoin))
  if (groups.length < 2 || all.length > TWINS.mostFolders) return []
  const voices = voicesIn(groups)
  const areTwins = (a: Voice, b: Voice): boolean =>
    a.hasTimbre &&
    b.hasTimbre &&
    Math.max(a.chance + a.wording / 2, b.chance + b.wording / 2) < TWINS.chance + TWINS.distance &&
    Math.abs(a.semitones - b.semitones) < TWINS.semitones &&
    voiceDistance(a, b, true) < TWINS.distance
  const sets: number[][] = []
  for (const [index, voice] of voices.entries()) {
    const set = sets.find((members) => members.every((member) => areTwins(voices[member], voice)))
    if (set) set.push(index)
    else sets.push([index])
  }
  return sets.filter((set) => set.length > 1).map((set) => set.map((index) => groups[index][0].values[FOLDER]))
}

export function areOneVoice(a: HeardFile[], b: HeardFile[]): boolean {
  if (![a, b].every((files) => isEnough(files, ENOUGH.filesToJoin))) return false
  const [first, second] = voicesIn([a, b])
  return voiceDistance(first, second, true) < likenessFor([a, b])
}

/** Whether two sets of prints are surely of two speakers. */
export function areOtherVoices(a: VoicePrint[], b: VoicePrint[]): boolean {
  if (a.length === 0 || b.length === 0) return false
  const [first, second] = voicesOf([a, b])
  return voiceDistance(first, second) >= FURTHER_VOICE
}
