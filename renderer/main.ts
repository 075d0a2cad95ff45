import '@fontsource-variable/inter/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { useShell } from './stores/shell.ts';

const app = createApp(App).use(createPinia());
app.config.errorHandler = (error) => {
  console.error(error);
  useShell().report('Something went wrong', error);
};
app.mount('#app');
