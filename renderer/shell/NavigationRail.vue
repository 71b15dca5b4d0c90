<script setup lang="ts">
import {
  AudioWaveform,
  Headphones,
  House,
  Keyboard,
  Languages,
  LayoutGrid,
  Library,
  Network,
  Ruler,
  SunMoon,
} from '@lucide/vue'
import type { Component } from 'vue'
import ActionButton from './actions/ActionButton.vue'
import { t } from '../i18n/index.ts'
import { useNavigation, type ViewName } from './navigation.ts'
import { useProject } from './project.ts'

const ICONS: Record<ViewName, Component> = {
  start: House,
  corpus: Library,
  label: AudioWaveform,
  classes: LayoutGrid,
  models: Network,
  measure: Ruler,
  listen: Headphones,
}

const navigation = useNavigation()
const project = useProject()
</script>

<template>
  <nav :aria-label="t('shell.navigation')">
    <button
      v-for="(icon, view) in ICONS"
      :key="view"
      class="quiet view-button"
      :disabled="view !== 'start' && !project.current"
      :aria-current="view === navigation.place.view ? 'page' : undefined"
      @click="navigation.go(view)"
    >
      <component :is="icon" />{{ t(`shell.views.${view}`) }}
    </button>
    <span class="grow" />
    <ActionButton action="switchLanguage" :icon="Languages" />
    <ActionButton action="switchTheme" :icon="SunMoon" />
    <ActionButton action="listKeys" :icon="Keyboard" />
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex-direction: column;
  align-items: center;
  gap: 4px;
  padding: 6px 2px;
  border-right: 1px solid var(--line);
  background: var(--surface);
}

.view-button {
  flex-direction: column;
  gap: 3px;
  width: 58px;
  height: 50px;
  padding: 0;
  font-size: 11px;
}

.view-button svg {
  width: 19px;
  height: 19px;
}
</style>
