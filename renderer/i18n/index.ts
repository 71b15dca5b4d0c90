import { ref } from 'vue'
import { createI18n } from 'vue-i18n'
import { actions } from './en/actions.ts'
import { classes } from './en/classes.ts'
import { corpus } from './en/corpus.ts'
import { drawer } from './en/drawer.ts'
import { hearing } from './en/hearing.ts'
import { label } from './en/label.ts'
import { listen } from './en/listen.ts'
import { models } from './en/models.ts'
import { safety } from './en/safety.ts'
import { shell } from './en/shell.ts'
import { skeletons } from './en/skeletons.ts'

const en = { actions, classes, corpus, drawer, hearing, label, listen, models, safety, shell, skeletons }

type KeysOf<Messages> = {
  [Key in keyof Messages & string]: Messages[Key] extends string ? Key : `${Key}.${KeysOf<Messages[Key]>}`
}[keyof Messages & string]

export type MessageKey = KeysOf<typeof en>

export type Language = 'en' | 'ja'

/** The window's language. The user's settings decide it, and whatever calls `t` follows it. */
export const language = ref<Language>('en')

const i18n = createI18n<false>({ legacy: false, messages: { en, ja: en }, warnHtmlMessage: false })

/** A message in the user's language. Numbers are grouped, and a value named `count` chooses the plural form. */
export function t(key: MessageKey, values: Record<string, string | number> = {}): string {
  const locale = language.value
  const shown = Object.entries(values).map(([name, value]) => [name, value.toLocaleString(locale)])
  return i18n.global.t(key, Object.fromEntries(shown), { locale, plural: Number(values.count ?? 1) })
}

/** `1:05:09`, `3:20`, or `4.2 s` below a minute. */
export function clockTime(seconds: number): string {
  if (seconds < 59.95) return `${seconds.toFixed(1)} s`
  const whole = Math.round(seconds)
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60]
  const padded = (part: number): string => String(part).padStart(2, '0')
  return `${hours > 0 ? `${hours}:${padded(minutes)}` : minutes}:${padded(whole % 60)}`
}
