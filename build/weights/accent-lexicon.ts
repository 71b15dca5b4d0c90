/**
 * Derives resources/lexicons/japanese-accents.br from Open JTalk's compiled NAIST-jdic (Debian:
 * open-jtalk-mecab-naist-jdic 1.11). core/methods/pronunciation/japanese/lexicon.ts describes the rows.
 */
import { readFileSync, writeFileSync } from 'node:fs'
import { brotliCompressSync, constants } from 'node:zlib'
import { Command } from 'commander'
import { ACCENT_LEXICON_PATH, japaneseTokeniser } from '../../core/runtime/files/japanese-files.ts'

/** MeCab's sys.dic is a header, a trie, tokens of 16 bytes, and the tokens' features as text. */
const HEADER_BYTES = 72
const TOKEN_BYTES = 16
const INFLECTING = ['動詞', '形容詞']

function* entriesOf(file: Buffer): Generator<{ cost: number; features: string[] }> {
  const tokens = HEADER_BYTES + file.readUInt32LE(24)
  const texts = tokens + file.readUInt32LE(28)
  for (let token = tokens; token < texts; token += TOKEN_BYTES) {
    const start = texts + file.readUInt32LE(token + 8)
    yield {
      cost: file.readInt16LE(token + 6),
      features: file.toString('utf8', start, file.indexOf(0, start)).split(','),
    }
  }
}

const [path] = new Command()
  .description('Derive the lexicon of Japanese accents.')
  .argument('<sys.dic>', 'such as /var/lib/mecab/dic/open-jtalk/naist-jdic/sys.dic')
  .parse().args

const { trie } = (await japaneseTokeniser()).viterbi_builder
const rows: { spelling: string; cost: number; text: string }[] = []
for (const { cost, features } of entriesOf(readFileSync(path))) {
  const [part, kind, , , , form, spelling, , kana, accent, rule] = features
  if (!/^\d+\/\d+$/.test(accent) || (INFLECTING.includes(part) && form !== '基本形')) continue
  // Names that the tokeniser does not know would double the size.
  if ((part !== '名詞' || kind === '固有名詞') && !trie.contain(spelling)) continue
  const sandhi = INFLECTING.includes(part) || rule === '*' ? '' : rule
  const said = kana.replaceAll('’', '')
  const fields = [
    spelling,
    kind === '接尾' ? `${part}接尾` : part,
    said === spelling ? '' : said,
    parseInt(accent),
    sandhi,
  ]
  rows.push({ spelling, cost, text: fields.join('\t') })
}
rows.sort((a, b) => (a.spelling === b.spelling ? a.cost - b.cost : a.spelling < b.spelling ? -1 : 1))
const lines = [...new Set(rows.map(({ text }) => text))]
const packed = brotliCompressSync(Buffer.from(`${lines.join('\n')}\n`, 'utf16le'), {
  params: { [constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: 24 },
})
writeFileSync(ACCENT_LEXICON_PATH, packed)
console.log(`${lines.length} entries, ${packed.length} bytes`)
