<script setup lang="ts">
import { computed, onUnmounted } from 'vue'
import NameChoice from '../../../editor/overlays/NameChoice.vue'
import { t } from '../../../i18n/index.ts'
import { useShownInventories } from './shown-inventories.ts'

const shown = useShownInventories()
const own = computed({ get: () => shown.own ?? '', set: (name) => (shown.inventory = name) })
const mappedTo = computed({ get: () => shown.mappedTo ?? '', set: (name) => (shown.mapping = name) })

shown.isChoosing = true
onUnmounted(() => (shown.isChoosing = false))
</script>

<template>
  <NameChoice
    v-model="own"
    :label="t('hearing.classes.inventory')"
    :results="shown.all"
    :when-empty="t('hearing.classes.learnFirst')"
  />
  <NameChoice
    v-if="shown.others.length > 0"
    v-model="mappedTo"
    :label="t('hearing.classes.mappedTo')"
    :results="shown.others"
  />
  <label v-if="shown.mappedTo" class="row"
    ><input v-model="shown.isLearnt" type="checkbox" />{{ t('classes.map.kinds.learnt') }}</label
  >
</template>
