import { usePreferredDark, usePreferredLanguages, watchDebounced } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, reactive, watch, watchSyncEffect } from 'vue'
import { call } from '../host/api.ts'
import { language, type Language } from '../i18n/index.ts'
import { chooseLanguage } from '../i18n/language-choice.ts'

/** What Label lays over the contour. A blank name stands for none. */
export interface ShownOverlays {
  skeleton: boolean
  inventory: string
  mapping: string
  model: string
  timing: 'annotated' | 'predicted'
}

const DEFAULTS = {
  theme: 'system' as 'system' | 'light' | 'dark',
  language: 'system' as 'system' | Language,
  lastFolder: '',
  lastExport: '',
  labeller: '',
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
  const systemIsDark = usePreferredDark()
  const isDark = computed(() => (values.theme === 'system' ? systemIsDark.value : values.theme === 'dark'))
  watch(isDark, (dark) => document.documentElement.classList.toggle('dark', dark), { immediate: true, flush: 'sync' })
  const systemLanguages = usePreferredLanguages()
  watchSyncEffect(() => {
    document.documentElement.lang = language.value = chooseLanguage([values.language, ...systemLanguages.value])
  })

  async function load(): Promise<void> {
    const saved = Object.entries(await call('settings.get', {}))
    const fitting = saved.filter(
      ([key, value]) => !(key in DEFAULTS) || typeof value === typeof DEFAULTS[key as keyof typeof DEFAULTS],
    )
    Object.assign(values, Object.fromEntries(fitting))
    watchDebounced(values, () => call('settings.save', { settings: values }), { debounce: 200 })
  }

  function switchTheme(): void {
    values.theme = isDark.value === systemIsDark.value ? (isDark.value ? 'light' : 'dark') : 'system'
  }

  function switchLanguage(): void {
    values.language = language.value === 'en' ? 'ja' : 'en'
  }

  /** Undefined leaves the core to use the login name. */
  const labeller = computed(() => values.labeller.trim() || undefined)

  return { values, isDark, labeller, load, switchTheme, switchLanguage }
})
