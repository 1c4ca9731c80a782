export { bundle } from './bundle'
export { launchChromium } from './chromium'
export { serve, type Handler, type Site } from './serve'
