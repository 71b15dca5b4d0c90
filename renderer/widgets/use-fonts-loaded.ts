import { useEventListener } from '@vueuse/core'
import { ref, type Ref } from 'vue'

/** Rises as fonts arrive. A script's font is fetched only when its first character is drawn, so canvases draw again. */
export function useFontsLoaded(): Ref<number> {
  const loads = ref(0)
  useEventListener(document.fonts, 'loadingdone', () => loads.value++)
  return loads
}
