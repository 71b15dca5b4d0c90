<script setup lang="ts">
import type { ModelSummary } from '../../../../core/features/models/outputs.ts'
import { say } from '../../../i18n/messages.ts'
import { t } from '../../../i18n/index.ts'
import { saveToFolder } from '../../../shell/export-to-folder.ts'
import { ask } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'

const INDENT_PIXELS = 18

const { summary } = defineProps<{ summary: ModelSummary }>()
const { loaded } = useLoaded(
  () => ({ name: summary.name, created: summary.created }),
  ({ name }) => ask('models.timing', { name }),
)

const save = (): Promise<void> => saveToFolder((out) => ask('models.timing', { name: summary.name, out }))
</script>

<template>
  <p v-if="!loaded?.timing" class="muted">{{ t(loaded ? 'models.timing.none' : 'models.loading') }}</p>
  <template v-else>
    <div class="row">
      <p class="grow muted small">{{ t(summary.settings.tier ? 'models.timing.tierHint' : 'models.timing.hint') }}</p>
      <button @click="save">{{ t('drawer.saveCsv') }}</button>
    </div>
    <div class="pair scrolling" tabindex="0" role="group" :aria-label="t('models.trees.timing')">
      <div v-if="loaded.timing.presence.length > 0" class="stack">
        <section v-for="{ tone, lines } in loaded.timing.presence" :key="tone" class="card">
          <h3>{{ t('models.timing.presence', { tone }) }}</h3>
          <p
            v-for="({ depth, text }, index) in lines"
            :key="index"
            class="rule"
            :style="{ marginLeft: `${INDENT_PIXELS * depth}px` }"
          >
            {{ say(text) }}
          </p>
        </section>
      </div>
      <div class="stack">
        <section v-for="({ tone, tones, place, effects }, index) in loaded.timing.positions" :key="index" class="card">
          <h3>{{ t('models.timing.position', { tone: say(tone) }) }}</h3>
          <p>
            {{ say(place) }} <span class="muted small">{{ t('models.timing.support', { count: tones }) }}</span>
          </p>
          <p v-for="(effect, rank) in effects" :key="rank" class="rule" :style="{ marginLeft: `${INDENT_PIXELS}px` }">
            {{ say(effect) }}
          </p>
        </section>
      </div>
    </div>
  </template>
</template>

<style scoped>
.card {
  padding: 8px 12px;
}

.rule {
  padding-left: 8px;
  text-indent: -8px;
}
</style>
