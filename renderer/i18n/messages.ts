import { worded, type Catalogue, type Text } from '../../core/output/message.ts'
import { language } from './index.ts'

export const CATALOGUES = Object.values(
  import.meta.glob<Catalogue>(['../../core/**/messages.ja.ts', '../**/messages.ja.ts'], {
    eager: true,
    import: 'default',
  }),
)

export const JAPANESE = Object.assign({}, ...CATALOGUES) as Catalogue

/** A message of the core's in the window's language. It is reactive. */
export function say(text: Text): string {
  return worded(text, language.value === 'ja' ? JAPANESE : undefined)
}

/** The core words some things to follow a colon. A name or a path must keep its case. */
const CLAUSE = /^(the|an?|no|there|this|give|type) /

/** For a message that stands by itself. */
export function asSentence(text: string): string {
  return text.replace(CLAUSE, (word) => word[0].toUpperCase() + word.slice(1))
}
