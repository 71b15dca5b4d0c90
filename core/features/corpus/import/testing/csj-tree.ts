/** A synthetic corpus in CSJ's layouts, strung together from the demo's synthetic Japanese. It holds nothing of CSJ. */
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { isPauseLabel } from '../../../../methods/annotation/syllables/pauses.ts'
import type { Tier } from '../../../../methods/annotation/tier.ts'
import { openAudio } from '../../../../audio/audio-file.ts'
import { encodeWav } from '../../../../audio/encode-wav.ts'
import { chunk, formatChunk, wavBytes } from '../../../../audio/testing/wav-bytes.ts'
import { readAnnotation } from '../../../../formats/annotation.ts'
import { writeTextGrid } from '../../../../formats/textgrid-writer.ts'
import { installedPath } from '../../../../installation.ts'
import type { Scratch } from '../../../../testing/scratch.ts'

const DEMO = installedPath('resources', 'demo', 'japanese-synthetic')

export interface Talk {
  rate: number
  samples: Float32Array
  tiers: Tier[]
  utterances: [start: number, end: number][]
}

export async function syntheticTalk(utteranceCount: number): Promise<Talk> {
  const stems = readdirSync(DEMO).flatMap((name) => (name.endsWith('.wav') ? join(DEMO, name.slice(0, -4)) : []))
  const talk: Talk = { rate: 0, samples: new Float32Array(), tiers: [], utterances: [] }
  const pieces: Buffer[] = []
  for (let index = 0, from = 0; index < utteranceCount; index++) {
    const stem = stems[index % stems.length]
    const audio = await openAudio(`${stem}.wav`)
    await audio.close()
    pieces.push(readFileSync(`${stem}.wav`).subarray(-2 * audio.samples))
    talk.rate = audio.sampleRate
    readAnnotation(readFileSync(`${stem}.TextGrid`), { extension: '' }).tiers.forEach((tier, at) => {
      const { items } = (talk.tiers[at] ??= { ...tier, items: [] })
      const shifted = (seconds: number) => Number((seconds + from).toFixed(6))
      items.push(...tier.items.map(({ start, end, text }) => ({ start: shifted(start), end: shifted(end), text })))
    })
    talk.utterances.push([from, (from += audio.samples / audio.sampleRate)])
  }
  talk.samples = Float32Array.from(new Int16Array(new Uint8Array(Buffer.concat(pieces)).buffer), (it) => it / 32768)
  // The first consonant and vowel become one fused segment.
  const segments = talk.tiers.find(({ name }) => name === 'seg')?.items ?? []
  const at = segments.findIndex(({ text }, i) => /^[kgsmnyr]$/.test(text) && /^[aiueo]$/.test(segments[i + 1].text))
  const [consonant, vowel] = segments.slice(at)
  segments.splice(at, 2, { start: consonant.start, end: vowel.end, text: `${consonant.text},${vowel.text}` })
  return talk
}

export function writeXwavesFiles(scratch: Scratch, stem: string, { tiers }: Talk) {
  for (const { name, items } of tiers) {
    const lines = items.map(({ end, text }) => `${end.toFixed(6)} 121 ${text}\n`)
    scratch.write(`${stem}.${name}`, `signal talk\ntype 0\ncolor 121\nseparator ;\n#\n${lines.join('')}`)
  }
}

export const gridOf = ({ tiers, samples, rate }: Talk) => writeTextGrid(tiers, samples.length / rate)

/** The last utterance is masked. In a dialogue the labelled speaker is on the right. */
export function xmlOf({ tiers, utterances }: Talk, speaker: string, isDialogue = false) {
  const itemsOf = (tier: string) => tiers.find(({ name }) => name === tier)?.items ?? []
  const ipus = utterances.map(([from, to], index) => {
    const within = (tier: string) => itemsOf(tier).filter(({ start }) => start >= from - 1e-6 && start < to - 1e-6)
    const label = (tier: string, kind: string) =>
      within(tier)
        .filter(({ text }) => text !== '#')
        .map(
          ({ end, text }) => `<XJToBILabel${kind} Time="${end}">${text.replaceAll('<', '&lt;')}</XJToBILabel${kind}>`,
        )
    const spoken = within('seg').filter(({ text }) => !isPauseLabel(text))
    const phones = spoken.map(({ start, end, text }, at) => {
      const labels = at === 0 ? [...label('tone', 'Tone'), ...label('break', 'Break'), ...label('word', 'Word')] : []
      const entity = text.replace(/[<>]/g, 'S')
      return `<Phone PhoneEntity="${entity}" PhoneStartTime="${start}" PhoneEndTime="${end}">${labels.join('')}</Phone>`
    })
    const mask = index === utterances.length - 1 ? ' TagMaskStart="1"' : ''
    return `<IPU Channel="${isDialogue ? 'R' : 'L'}" IPUStartTime="${from}" IPUEndTime="${to}"><LUW>
<SUW OrthographicTranscription="合成"><TransSUW${mask}>${phones.join('\n')}</TransSUW></SUW></LUW></IPU>`
  })
  if (isDialogue)
    ipus.push('<IPU Channel="L" IPUStartTime="0" IPUEndTime="0.1"><SUW OrthographicTranscription="え"/></IPU>')
  return `<?xml version="1.0" encoding="UTF-8"?>\n<Talk SpeakerID="${speaker}">${ipus.join('\n')}</Talk>`
}

/** A dialogue's left channel is silent. */
export function writeAudio(scratch: Scratch, stem: string, { samples, rate }: Talk, isDialogue = false) {
  scratch.write(`${stem}${isDialogue ? '-R' : ''}.wav`, encodeWav(samples, rate))
  if (!isDialogue) return
  scratch.write(`${stem}-L.wav`, encodeWav(new Float32Array(samples.length), rate))
  const both = new Int16Array(2 * samples.length).map((_, at) => (at % 2) * samples[at >> 1] * 32768)
  scratch.write(
    `${stem}.wav`,
    wavBytes([formatChunk({ channels: 2, rate }), chunk('data', new Uint8Array(both.buffer))]),
  )
}
