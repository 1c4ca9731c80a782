import { createApp } from 'vue'
import { createRouter, createWebHistory } from 'vue-router'
import App from './App.vue'
import Home from './Home.vue'
import Pricing from './Pricing.vue'

const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', name: 'Home', component: Home },
    { path: '/pricing', name: 'Pricing', component: Pricing },
    { path: '/plans', redirect: '/pricing' },
  ],
})
router.afterEach(({ name }) => (document.title = String(name)))

createApp(App).use(router).mount('#app')
