import { ref } from 'vue'
import { createI18n } from 'vue-i18n'
import { en } from './en.ts'
import { ja } from './ja.ts'

type KeysOf<Messages> = {
  [Key in keyof Messages & string]: Messages[Key] extends string ? Key : `${Key}.${KeysOf<Messages[Key]>}`
}[keyof Messages & string]

export type MessageKey = KeysOf<typeof en>

export type Language = 'en' | 'ja'

/** The window's language. The user's settings decide it, and whatever calls `t` follows it. */
export const language = ref<Language>('en')

const i18n = createI18n<false>({ legacy: false, messages: { en, ja }, warnHtmlMessage: false })

/** Most of the window's texts have no values, and every redraw asks for them again. */
const fixedTexts: Record<Language, Partial<Record<MessageKey, string>>> = { en: {}, ja: {} }
const numberFormats = { en: new Intl.NumberFormat('en'), ja: new Intl.NumberFormat('ja') }

/** A message in the user's language. Numbers are grouped, and a value named `count` chooses the plural form. */
export function t(key: MessageKey, values?: Record<string, string | number>): string {
  const locale = language.value
  if (!values) return (fixedTexts[locale][key] ??= t(key, {}))
  const shown = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'number' ? numberFormats[locale].format(value) : value,
  ])
  return i18n.global.t(key, Object.fromEntries(shown), { locale, plural: Number(values.count ?? 1) })
}

/** `1:05:09`, `3:20`, or `4.2 s` below a minute. */
export function clockTime(seconds: number): string {
  if (seconds < 59.95) return t('shell.seconds', { seconds: seconds.toFixed(1) })
  const whole = Math.round(seconds)
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60]
  const padded = (part: number): string => String(part).padStart(2, '0')
  return `${hours > 0 ? `${hours}:${padded(minutes)}` : minutes}:${padded(whole % 60)}`
}

/** `1 h 5 min` or `6 min 36 s`, for a length that no column's heading explains. */
export function lengthInUnits(seconds: number): string {
  if (seconds < 59.95) return clockTime(seconds)
  const whole = Math.round(seconds)
  const parts = { hours: Math.floor(whole / 3600), minutes: Math.floor(whole / 60) % 60, seconds: whole % 60 }
  return t(parts.hours > 0 ? 'shell.hoursAndMinutes' : 'shell.minutesAndSeconds', parts)
}

/** A date and time of day, in the system's regional format if that is one of the window's language. */
export function dateAndTime(time: string, style: Pick<Intl.DateTimeFormatOptions, 'dateStyle' | 'timeStyle'>): string {
  const { locale } = new Intl.DateTimeFormat().resolvedOptions()
  return new Date(time).toLocaleString(locale.startsWith(language.value) ? locale : language.value, style)
}
