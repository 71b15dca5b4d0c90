<script setup lang="ts">
import { computed } from 'vue'
import type { ModelSummary } from '../../../../core/features/models/outputs.ts'
import { printed } from '../../../../core/output/figures/numbers.ts'
import { t } from '../../../i18n/index.ts'
import { say } from '../../../i18n/messages.ts'
import { saveToFolder } from '../../../shell/export-to-folder.ts'
import { ask } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import SvgFigure from '../../../widgets/SvgFigure.vue'
import { useModelSets } from '../model-sets.ts'

const { summary } = defineProps<{ summary: ModelSummary }>()
const modelSets = useModelSets()
const { loaded: report } = useLoaded(
  () => modelSets.version,
  ({ name }) => ask('models.factors', { name, figures: true }),
)
const factors = computed(() => report.value?.factors ?? [])
const chosen = computed(
  () => factors.value.find(({ factor }) => factor === modelSets.choices.factor) ?? factors.value.at(0),
)
const drawnAt = computed(() => report.value?.drawable.findIndex((factor) => factor === chosen.value?.factor) ?? -1)
const figure = computed(() => report.value?.figures?.[drawnAt.value])
const percent = (share: number): string => `${printed(100 * share, 1)} %`

const save = (): Promise<void> =>
  saveToFolder((out) =>
    ask('models.factors', { name: summary.name, factor: figure.value && chosen.value?.factor, out }),
  )
</script>

<template>
  <p v-if="!chosen" class="muted">{{ t(report ? 'models.factors.none' : 'models.loading') }}</p>
  <template v-else>
    <div class="row">
      <p class="grow muted small">
        {{ t('models.factors.hint') }}
      </p>
      <button @click="save">{{ t('models.units.save') }}</button>
    </div>
    <div class="grow list-and-detail">
      <ol class="ranking scrolling" :aria-label="t('models.tabs.factors')">
        <li v-for="it in factors" :key="it.factor">
          <button class="quiet factor" :aria-pressed="it === chosen" @click="modelSets.choices.factor = it.factor">
            <strong>{{ say(it.title) }}</strong>
            <span>{{ percent(it.share) }}</span>
            <span class="bar" :style="{ width: `${(100 * it.share) / factors[0].share}%` }" />
          </button>
        </li>
      </ol>
      <section class="grow card stack padded scrolling" tabindex="0" :aria-label="say(chosen.title)">
        <p>
          <strong>{{ say(chosen.title) }}</strong> · {{ say(chosen.meaning) }}
        </p>
        <p class="muted small">
          {{
            chosen.question
              ? t('models.factors.question', { question: say(chosen.question) })
              : t('models.factors.unasked')
          }}
        </p>
        <SvgFigure v-if="figure" :figure />
        <p v-else class="muted">{{ t('models.factors.undrawn') }}</p>
      </section>
    </div>
  </template>
</template>

<style scoped>
.ranking {
  flex: none;
  width: 220px;
  margin: 0;
  padding: 0;
  list-style: none;
}

.factor {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: 3px 8px;
  width: 100%;
  height: auto;
  padding: 5px 8px;
  text-align: left;
}

.bar {
  grid-column: 1 / -1;
  min-width: 2px;
  height: 5px;
  border-radius: 2px;
  background: var(--accent);
}
</style>
