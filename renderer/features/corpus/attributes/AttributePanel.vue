<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { t } from '../../../i18n/index.ts'
import { runAction } from '../../../shell/actions/actions.ts'
import IconButton from '../../../widgets/IconButton.vue'
import { useCorpus } from '../corpus.ts'
import { removeAttribute } from './attribute-changes.ts'

const corpus = useCorpus()
</script>

<template>
  <details>
    <summary>{{ t('corpus.attributes.title') }}</summary>
    <div class="stack gap-6">
      <p class="muted small">{{ t('corpus.attributes.hint') }}</p>
      <div v-for="name in corpus.attributeNames" :key="name" class="row">
        <span class="grow clip">{{ name }}</span>
        <IconButton :icon="Trash2" :label="t('corpus.attributes.remove', { name })" @click="removeAttribute(name)" />
      </div>
      <button @click="runAction('importMetadata')">{{ t('actions.importMetadata') }}</button>
    </div>
  </details>
</template>
