import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { familiesOf, labellerOf } from '../../../../core/methods/annotation/consensus/versions.ts'
import type { EditableTier } from '../../../../core/methods/annotation/edits/change.ts'
import { useRecording } from '../../../editor/recording.ts'
import { t } from '../../../i18n/index.ts'
import { useProject } from '../../../shell/project.ts'
import { useSettings } from '../../../shell/settings.ts'
import { computedByValue } from '../../../widgets/computed-by-value.ts'

/** The tier that is being adjudicated, and how its versions are laid out. */
export const useVersions = defineStore('versions', () => {
  const recording = useRecording()
  const project = useProject()
  const settings = useSettings()
  /** Undefined while nothing is being adjudicated. */
  const tierName = ref<string>()
  watch(
    () => project.current,
    () => (tierName.value = undefined),
  )

  const families = computed(() => familiesOf(recording.tiers))
  const family = computed(() => families.value.find(({ name }) => name === tierName.value))
  const rankOf = ({ owner }: EditableTier): number => (owner === settings.labeller ? 0 : owner === null ? 1 : 2)
  /** In the order of their keys, from 1: mine, the corpus's, and the others by name, so that a key means one labeller. */
  const ordered = computed(() =>
    (family.value?.versions ?? []).toSorted(
      (a, b) => rankOf(a) - rankOf(b) || labellerOf(a).localeCompare(labellerOf(b)),
    ),
  )
  /** The ids of the versions, and then of the consensus. */
  const lanes = computedByValue(() => [...ordered.value, family.value?.consensus ?? []].flat().map(({ id }) => id))

  /** The tiers to show: the versions one above the other, hidden or not, and then the rest. */
  function arranged(tiers: EditableTier[]): EditableTier[] {
    const own = lanes.value.flatMap((id) => tiers.find((tier) => tier.id === id) ?? [])
    return [...own, ...tiers.filter((tier) => !tier.hidden && !own.includes(tier))]
  }

  function captionOf(tier: EditableTier): string {
    const place = lanes.value.indexOf(tier.id)
    if (place < 0) return tier.name
    return place < ordered.value.length ? `${place + 1} ${labellerOf(tier)}` : t('drawer.adjudication.consensus')
  }

  return { tierName, families, family, ordered, lanes, arranged, captionOf }
})
