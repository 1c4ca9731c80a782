export type { CookieStorageOptions } from './options'
export { cookieStorage, type CookieStorage } from './plugin'
