import { computed } from 'vue'
import { label } from '../en/label.ts'
import { t } from '../index.ts'
import { coreText } from './index.ts'
import { HOLE } from './template.ts'
import { translatorOf } from './translator.ts'

/** The window's own descriptions of edits, from English into the present language. */
const ofWindow = computed(() => {
  const pairs = (Object.keys(label.edits) as (keyof typeof label.edits)[]).map((key) => {
    const holes = Object.fromEntries([...label.edits[key].matchAll(HOLE)].map(([hole, , name]) => [name, hole]))
    return [label.edits[key], t(`label.edits.${key}`, holes)]
  })
  return translatorOf(Object.fromEntries(pairs))
})

/** A stored description of an edit, which either the core or the window has worded. */
export function historyText(description: string): string {
  const translation = ofWindow.value(description)
  return translation === description ? coreText(description) : translation
}
