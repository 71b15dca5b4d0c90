/** The script of an exported listening test. Nothing that it imports may hold the window's words. */
import { createApp } from 'vue'
import '../../../styles/tokens.css'
import '../../../styles/base.css'
import '../../../styles/controls.css'
import TestPage from './TestPage.vue'

createApp(TestPage).mount('#app')
