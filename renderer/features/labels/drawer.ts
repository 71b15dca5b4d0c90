import { defineStore } from 'pinia'
import { computed, nextTick, ref, watch } from 'vue'
import { useNavigation } from '../../shell/navigation.ts'
import { useProject } from '../../shell/project.ts'

export const DRAWER_TABS = ['find', 'like', 'problems', 'agreement', 'learning'] as const
export type DrawerTab = (typeof DRAWER_TABS)[number]

/** The panel under Corpus and Label for work across the corpus. It stays while its results are opened. */
export const useDrawer = defineStore('drawer', () => {
  const navigation = useNavigation()
  const project = useProject()
  const tab = ref<DrawerTab>()
  const fitsView = computed(() => navigation.place.view === 'corpus' || navigation.place.view === 'label')
  watch(
    () => project.current,
    () => (tab.value = undefined),
  )

  async function open(wanted: DrawerTab): Promise<void> {
    if (!fitsView.value) navigation.go('corpus')
    tab.value = wanted
    await nextTick()
    document.querySelector<HTMLElement>(`[data-drawer-focus=${wanted}]`)?.focus()
  }

  return { tab, fitsView, open }
})
