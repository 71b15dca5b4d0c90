import { usePreferredDark, usePreferredLanguages, watchDebounced } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, reactive, shallowRef, watch, watchSyncEffect } from 'vue'
import { call } from './host/api.ts'
import { language, type Language } from '../i18n/index.ts'
import { chooseLanguage } from '../i18n/language-choice.ts'

/** What Label lays over the contour. A blank name stands for none. */
export interface ShownOverlays {
  skeleton: boolean
  inventory: string
  mapping: string
  learntMapping: boolean
  model: string
  timing: 'annotated' | 'predicted'
}

const DEFAULTS = {
  theme: 'system' as 'system' | 'light' | 'dark',
  language: 'system' as 'system' | Language,
  lastFolder: '',
  lastExport: '',
  labeller: '',
  isNameDeclined: false,
  band: 'wide' as 'wide' | 'narrow' | 'cepstrogram' | 'none',
  pitchUnit: 'Hz' as 'Hz' | 'st',
  pitchRange: 'recording' as 'recording' | 'speaker',
  showsIntensity: false,
  showsFundamental: false,
  showsFrames: true,
  showsDerived: true,
  showsList: true,
  tierPercent: 50,
  snap: 'landmarks' as 'landmarks' | 'zero' | 'off',
  /** By the project's path. */
  overlaysByProject: {} as Record<string, ShownOverlays> | null,
}

/** What the user has chosen about the window. It outlasts the project and the host's address. */
export const useSettings = defineStore('settings', () => {
  const values = reactive({ ...DEFAULTS })
  /** Where Label was left. It changes with every scroll, and so is kept out of the deeply watched values. */
  const lastPlaces = shallowRef<unknown>()
  const systemIsDark = usePreferredDark()
  const isDark = computed(() => (values.theme === 'system' ? systemIsDark.value : values.theme === 'dark'))
  watch(isDark, (dark) => document.documentElement.classList.toggle('dark', dark), { immediate: true, flush: 'sync' })
  const systemLanguages = usePreferredLanguages()
  watchSyncEffect(() => {
    document.documentElement.lang = language.value = chooseLanguage([values.language, ...systemLanguages.value])
  })

  async function load(): Promise<void> {
    const { lastPlaces: places, ...saved } = await call('settings.get', {})
    lastPlaces.value = places
    const fitting = Object.entries(saved).filter(
      ([key, value]) => !(key in DEFAULTS) || typeof value === typeof DEFAULTS[key as keyof typeof DEFAULTS],
    )
    Object.assign(values, Object.fromEntries(fitting))
    const save = (): Promise<unknown> =>
      call('settings.save', { settings: { ...values, lastPlaces: lastPlaces.value } })
    watchDebounced(values, save, { debounce: 200 })
    // A place that cannot be kept is not worth a message at every move of the cursor.
    watchDebounced(lastPlaces, () => save().catch(() => undefined), { debounce: 400 })
  }

  function switchTheme(): void {
    values.theme = isDark.value === systemIsDark.value ? (isDark.value ? 'light' : 'dark') : 'system'
  }

  function switchLanguage(): void {
    values.language = language.value === 'en' ? 'ja' : 'en'
  }

  /** Undefined leaves the core to use the login name. */
  const labeller = computed(() => values.labeller.trim() || undefined)

  return { values, lastPlaces, isDark, labeller, load, switchTheme, switchLanguage }
})
