<script setup lang="ts">
import { computed, ref, useId } from 'vue'
import { attributeValuesOf, LONGEST_ATTRIBUTE_VALUE } from '../../../../core/methods/annotation/attributes.ts'
import { useCorpus } from '../corpus.ts'

// Offers the values in use, so that one condition does not get two spellings.
const MOST_OFFERED = 200

defineOptions({ inheritAttrs: false })
const { name } = defineProps<{ name: string }>()
const value = defineModel<string>({ required: true })
const corpus = useCorpus()
const list = useId()
const hasFocus = ref(false)
const offered = computed(() =>
  hasFocus.value ? attributeValuesOf(corpus.recordings, name).slice(0, MOST_OFFERED) : [],
)
</script>

<template>
  <input
    v-bind="$attrs"
    v-model="value"
    :list
    :maxlength="LONGEST_ATTRIBUTE_VALUE"
    spellcheck="false"
    @focus="hasFocus = true"
    @blur="hasFocus = false"
  />
  <datalist :id="list"><option v-for="it in offered" :key="it" :value="it" /></datalist>
</template>
