import { computed } from 'vue'
import { label as english } from '../../editor/words.en.ts'
import { t } from '../index.ts'
import { label as japanese } from '../../editor/words.ja.ts'
import { coreText } from './index.ts'
import { HOLE } from './template.ts'
import { translatorOf } from './translator.ts'

/** The window's own descriptions of edits, from the language in which each was stored into the present one. */
const ofWindow = computed(() => {
  const pairs = (Object.keys(english.edits) as (keyof typeof english.edits)[]).flatMap((key) => {
    const holes = Object.fromEntries([...english.edits[key].matchAll(HOLE)].map(([hole, , name]) => [name, hole]))
    return [english, japanese].map(({ edits }) => [edits[key], t(`label.edits.${key}`, holes)])
  })
  return translatorOf(Object.fromEntries(pairs))
})

/** A stored description of an edit, which either the core or the window has worded. */
export function historyText(description: string): string {
  const translation = coreText(description)
  return translation === description ? ofWindow.value(description) : translation
}
