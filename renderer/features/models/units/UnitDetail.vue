<script setup lang="ts">
import { ArrowUpRight } from '@lucide/vue'
import type { UnitProfile } from '../../../../core/methods/hsmm/describe/descriptions.ts'
import { fixedMessage } from '../../../../core/output/message.ts'
import { t } from '../../../i18n/index.ts'
import { say } from '../../../i18n/messages.ts'
import { useShownModel } from '../editor/shown-model.ts'
import SpotList from '../../../widgets/SpotList.vue'

defineProps<{ unit: UnitProfile; title: string; setName: string }>()
const shownModel = useShownModel()
const inMilliseconds = (seconds: number): number => Math.round(1000 * seconds)
</script>

<template>
  <aside class="card stack detail padded" :aria-label="title">
    <h2 class="wrap">{{ title }}</h2>
    <p>{{ say(unit.meaning) }}</p>
    <dl class="facts">
      <dt>{{ t('models.units.group') }}</dt>
      <dd>{{ say(fixedMessage(unit.group)) }}</dd>
      <dt>{{ t('models.units.count') }}</dt>
      <dd>{{ unit.count.toLocaleString() }}</dd>
      <dt>{{ t('models.units.duration') }}</dt>
      <dd>
        {{
          t('classes.detail.duration', { mean: inMilliseconds(unit.meanSeconds), sd: inMilliseconds(unit.sdSeconds) })
        }}
      </dd>
      <dt>{{ t('models.units.voiced') }}</dt>
      <dd>{{ Math.round(100 * unit.voicedShare) }} %</dd>
    </dl>
    <div>
      <h3>{{ t('models.units.examples') }}</h3>
      <p class="muted small">{{ t('models.units.examplesHint') }}</p>
    </div>
    <SpotList
      :key="unit.name"
      :rows="unit.examples"
      :label="t('models.units.examples')"
      @open="shownModel.show(setName)"
    >
      <ArrowUpRight />
    </SpotList>
  </aside>
</template>

<style scoped>
.detail {
  flex: none;
  gap: 7px;
  width: 300px;
}

h2 {
  font-size: 19px;
}
</style>
