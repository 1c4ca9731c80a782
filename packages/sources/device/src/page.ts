// What only a page can tell.
import type { DeviceContext } from './context'

/** Makes a reader of the page. The time zone is read once, since `Intl` takes milliseconds to start. */
export function createPageReader(): () => DeviceContext {
  let timezone: string | undefined
  return () => ({
    userAgent: navigator.userAgent,
    locale: navigator.language,
    timezone: (timezone ??= Intl.DateTimeFormat().resolvedOptions().timeZone),
    screen: {
      width: screen.width,
      height: screen.height,
      density: devicePixelRatio,
      innerWidth,
      innerHeight,
    },
    ...(isIpad() && {
      os: { name: 'iOS' },
      device: { type: 'tablet', manufacturer: 'Apple', model: 'iPad' },
    }),
  })
}

/** Safari on an iPad gives the user agent of a Mac, but no Mac has a touch screen. */
const isIpad = (): boolean => navigator.userAgent.includes('Macintosh') && navigator.maxTouchPoints > 1
