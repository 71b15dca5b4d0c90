/**
 * Makes resources/weights/acoustic-model.bin from the English and French models of the npm package soundswallower:
 *
 *     npx node build/weights/acoustic-model.ts PATH/node_modules/soundswallower/model
 *
 * Nothing is trained. The Gaussians of each codebook are merged into fewer, and their weights summed.
 */
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { encode } from '@msgpack/msgpack'
import {
  STATES,
  triphoneIndex,
  WEIGHT_STEP_NATS,
  WORD_POSITIONS,
  type PackedLanguage,
} from '../../core/methods/alignment/acoustic-model.ts'
import { ORDER, STREAMS } from '../../core/methods/kernels/tied-mixtures.ts'
import { sum } from '../../core/methods/numerics/statistics.ts'
import { ACOUSTIC_MODEL_PATH } from '../../core/runtime/files/acoustic-model-file.ts'
import { readSphinxModel, type SphinxModel } from './sphinx-model.ts'

const CODEBOOK_SIZE = 24
/** A few Gaussians were fitted to digital silence, and have next to no variance. */
const LEAST_VARIANCE = 0.5

/** Each phone's name, and the sounds that it stands for. */
const IPA = {
  'en-us': `AA ɑ,AE æ,AH ʌ ə,AO ɔ,AW aʊ,AY aɪ,B b,CH tʃ tʃʰ,D d,DH ð,EH ɛ,ER ɝ ɚ,EY eɪ,F f,G ɡ,HH h,IH ɪ,IY i,JH dʒ,K k kʰ,L l,M m,N n,NG ŋ,OW oʊ,OY ɔɪ,P p pʰ,R ɹ,S s,SH ʃ,T t tʰ,TH θ,UH ʊ,UW u,V v,W w,Y j,Z z,ZH ʒ`,
  'fr-fr': `aa a,ai ɛ,an ɑ̃,au o,bb b,ch ʃ,dd d,ee ə,ei e,eu ø,ff f,gg ɡ,gn ɲ,ii i,in ɛ̃,jj ʒ,kk k,ll l,mm m,nn n,oe œ,on ɔ̃,oo ɔ,ou u,pp p,rr ʁ χ,ss s,tt t,un œ̃,uu y,uy ɥ,vv v,ww w,yy j,zz z`,
}

interface Gaussian {
  members: number[]
  weight: number
  means: number[]
  variances: number[]
}

function merged(a: Gaussian, b: Gaussian): Gaussian {
  const weight = a.weight + b.weight
  const share = a.weight / weight
  return {
    members: [...a.members, ...b.members],
    weight,
    means: a.means.map((mean, i) => share * mean + (1 - share) * b.means[i]),
    variances: a.variances.map(
      (variance, i) => share * variance + (1 - share) * (b.variances[i] + share * (a.means[i] - b.means[i]) ** 2),
    ),
  }
}

const entropy = ({ weight, variances }: Gaussian): number => weight * Math.log(variances.reduce((a, b) => a * b))
const mergingLoss = (a: Gaussian, b: Gaussian): number => entropy(merged(a, b)) - entropy(a) - entropy(b)

/** Merges the pair that loses least likelihood, again and again. */
function reduce(gaussians: Gaussian[]): Gaussian[] {
  let pairs = gaussians.flatMap((a, i) => gaussians.slice(0, i).map((b) => ({ a, b, loss: mergingLoss(a, b) })))
  while (gaussians.length > CODEBOOK_SIZE) {
    const { a, b } = pairs.reduce((best, pair) => (pair.loss < best.loss ? pair : best))
    const both = merged(a, b)
    const isKept = (gaussian: Gaussian): boolean => gaussian !== a && gaussian !== b
    gaussians = gaussians.filter(isKept)
    pairs = pairs.filter((pair) => isKept(pair.a) && isKept(pair.b))
    pairs.push(...gaussians.map((other) => ({ a: both, b: other, loss: mergingLoss(both, other) })))
    gaussians.push(both)
  }
  return gaussians
}

function codebookOf(model: SphinxModel, phone: number, stream: number, senones: number[]): Gaussian[] {
  return Array.from({ length: model.codebookSize }, (_, index) => {
    const at = ((phone * STREAMS + stream) * model.codebookSize + index) * ORDER
    return {
      members: [index],
      weight: sum(senones.map((senone) => model.weight(senone, stream, index))),
      means: [...model.means.subarray(at, at + ORDER)],
      variances: [...model.variances.subarray(at, at + ORDER)].map((variance) => Math.max(variance, LEAST_VARIANCE)),
    }
  })
}

function pack(model: SphinxModel, symbols: string): PackedLanguage {
  const ipa = new Map(symbols.split(',').map((entry) => [entry.split(' ')[0], entry.split(' ').slice(1)]))
  const count = model.phones.length
  const senonesOf = model.phones.map((_, phone) => [
    ...new Set(model.triphones.filter((it) => it.phone === phone).flatMap(({ senones }) => senones)),
  ])
  const wide = new Uint16Array(STATES * WORD_POSITIONS * count ** 3)
  for (const { position, phone, left, right, senones } of model.triphones.slice(count)) {
    senones.forEach((senone, state) => {
      wide[triphoneIndex(count, phone, state, position, left, right)] = senonesOf[phone].indexOf(senone)
    })
  }
  const phones = model.phones.map((name, phone) => {
    const senones = senonesOf[phone]
    const streams = Array.from({ length: STREAMS }, (_, stream) => reduce(codebookOf(model, phone, stream, senones)))
    const weights = senones.flatMap((senone) =>
      streams.flatMap((gaussians, stream) => {
        const sums = gaussians.map(({ members }) => sum(members.map((index) => model.weight(senone, stream, index))))
        return sums.map((weight) => Math.min(255, Math.round(-Math.log(weight / sum(sums)) / WEIGHT_STEP_NATS)))
      }),
    )
    const rounded = (values: number[]): number[] => values.map((value) => Math.round(100 * value))
    return {
      name,
      ipa: ipa.get(name) ?? [],
      means: rounded(streams.flat().flatMap(({ means }) => means)),
      deviations: rounded(streams.flat().flatMap(({ variances }) => variances.map(Math.sqrt))),
      weights: Uint8Array.from(weights),
    }
  })
  return { phones, triphones: Uint8Array.from(wide), triphonesHigh: Uint8Array.from(wide, (senone) => senone >> 8) }
}

const languages = Object.entries(IPA).map(([name, symbols]) =>
  pack(readSphinxModel(join(process.argv[2], name)), symbols),
)
writeFileSync(ACOUSTIC_MODEL_PATH, gzipSync(encode(languages), { level: 9 }))
