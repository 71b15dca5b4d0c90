<script setup lang="ts">
import { computed } from 'vue'
import type { OutputOf } from '../../../core/contract.ts'
import { t } from '../../i18n/index.ts'

const { preview } = defineProps<{ preview: OutputOf<'corpus.preview'> }>()
/** By a tier's name; empty for nobody. */
const chosen = defineModel<Map<string, string>>({ required: true })

const rows = computed(() =>
  [...Map.groupBy(preview.tierSpeakers, ({ tier }) => tier)].map(([tier, readings]) => ({
    tier,
    speakers: readings.flatMap(({ speaker }) => speaker ?? []).join(', '),
  })),
)

function choose(tier: string, event: Event): void {
  chosen.value = new Map(chosen.value).set(tier, (event.target as HTMLInputElement).value.replaceAll('=', '').trim())
}
</script>

<template>
  <details v-if="rows.length > 1" :open="preview.dialogues > 0 || chosen.size > 0">
    <summary>
      {{
        preview.dialogues > 0 ? t('corpus.dialogues.found', { count: preview.dialogues }) : t('corpus.dialogues.choose')
      }}
    </summary>
    <p class="muted small">{{ t('corpus.dialogues.hint') }}</p>
    <table class="plain">
      <thead>
        <tr>
          <th>{{ t('corpus.importing.tier') }}</th>
          <th>{{ t('corpus.importing.speaker') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ tier, speakers } in rows" :key="tier">
          <td class="wrap">{{ tier }}</td>
          <td>
            <input
              :value="chosen.get(tier) ?? speakers"
              maxlength="200"
              placeholder="–"
              :aria-label="t('corpus.dialogues.speakerOf', { tier })"
              @change="choose(tier, $event)"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </details>
</template>
