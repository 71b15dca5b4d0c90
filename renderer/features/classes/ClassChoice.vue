<script setup lang="ts">
import type { ShownClass } from './inventories.ts'
import DropDown from '../../widgets/DropDown.vue'

defineProps<{ classes: ShownClass[] }>()
defineEmits<{ choose: [id: number] }>()
</script>

<template>
  <DropDown :items="classes" @choose="$emit('choose', $event.id)">
    <slot />
    <template #item="{ item }"
      >{{ item.name }} <span class="muted small">{{ item.profile.chao }}</span></template
    >
  </DropDown>
</template>
