import '@fontsource-variable/noto-sans'
import '@fontsource-variable/noto-sans-jp'
import '@fontsource-variable/noto-sans-sc'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import AppShell from './shell/AppShell.vue'
import { useNotices } from './shell/notices.ts'
import './styles/tokens.css'
import './styles/signal-tokens.css'
import './styles/fonts.css'
import './styles/base.css'
import './styles/controls.css'

const app = createApp(AppShell).use(createPinia())
// Whatever fails in a handler, a watcher or a stray promise is shown, so callers catch only what they can mend.
app.config.errorHandler = (error) => useNotices().fail(error)
window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  useNotices().fail(event.reason)
})
app.mount('#app')
