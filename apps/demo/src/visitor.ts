const browser: Navigator & { globalPrivacyControl?: boolean } = navigator

/** A page cannot change the browser's own signal, so the demo's switch stands in for it from here on. */
export const visitor = { doNotTrack: browser.doNotTrack === '1' || browser.globalPrivacyControl === true }
