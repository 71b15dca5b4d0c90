<script setup lang="ts">
import { ATTRIBUTE_PREFIX } from '../../../../core/methods/annotation/attributes.ts'
import { t } from '../../../i18n/index.ts'
import { useCorpus } from '../corpus.ts'

// For a list of what to group by.
const corpus = useCorpus()
</script>

<template>
  <optgroup v-if="corpus.attributeNames.length > 0" :label="t('corpus.attributes.title')">
    <option v-for="name in corpus.attributeNames" :key="name" :value="ATTRIBUTE_PREFIX + name">{{ name }}</option>
  </optgroup>
</template>
