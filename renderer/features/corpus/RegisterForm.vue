<script setup lang="ts">
import { computed, ref } from 'vue'
import type { SpeakerRow } from '../../../core/features/corpus/overview.ts'
import { t } from '../../i18n/index.ts'
import { ask } from '../../shell/project.ts'
import FormField from '../../widgets/FormField.vue'

const { speaker, register } = defineProps<{ speaker: string; register: NonNullable<SpeakerRow['register']> }>()

const bottom = ref(register.bottomHz)
const top = ref(register.topHz)
const isEdited = computed(() => bottom.value !== register.bottomHz || top.value !== register.topHz)
</script>

<template>
  <details class="small">
    <summary>{{ t('corpus.register.title', { bottom: register.bottomHz, top: register.topHz }) }}</summary>
    <form class="stack gap-6" @submit.prevent="ask('speaker.register', { speaker, bottom, top })">
      <p class="muted">{{ t('corpus.register.hint') }}</p>
      <div class="pair">
        <FormField :label="t('corpus.register.bottom')"
          ><input v-model.number="bottom" type="number" min="10" max="3000" step="any" required
        /></FormField>
        <FormField :label="t('corpus.register.top')"
          ><input v-model.number="top" type="number" :min="Number(bottom) + 1" max="3000" step="any" required
        /></FormField>
      </div>
      <div class="row">
        <span class="grow muted">{{
          t(register.chosen ? 'corpus.register.chosen' : 'corpus.register.estimated')
        }}</span>
        <button v-if="isEdited" class="primary">{{ t('corpus.register.apply') }}</button>
        <button v-else type="button" @click="ask('speaker.register', { speaker, estimate: true })">
          {{ t('corpus.register.estimate') }}
        </button>
      </div>
    </form>
  </details>
</template>
