// Erasing gtag's cookies. A cookie is only erased by naming the very domain and path that it was set with.
import type { Data } from '@x/core'

/** Those in `gtagConfig`, and those that this stream's session cookies show to be in use. */
function prefixesOf(sessionName: string, config: Data): Set<string> {
  const names = document.cookie.split('; ').map((cookie) => cookie.split('=')[0]!)
  const seen = names
    .filter((name) => name.endsWith(sessionName))
    .map((name) => name.slice(0, -sessionName.length))
  return new Set(['', `${config.cookie_prefix ?? ''}`, ...seen])
}

/** The attributes for this host alone and for each domain above it, at each path that may be gtag's. */
function placesOf(config: Data): string[] {
  const domains = location.hostname
    .split('.')
    .map((_, index, labels) => `;domain=${labels.slice(index).join('.')}`)
  const paths = new Set(['/', config.cookie_path ?? '/'])
  const flags = new Set(['', config.cookie_flags ?? ''])
  return ['', ...domains].flatMap((domain) =>
    [...paths].flatMap((path) => [...flags].map((flag) => `;path=${path}${domain};${flag}`)),
  )
}

export function eraseCookies(id: string, config: Data = {}): void {
  const sessionName = `_ga_${id.slice(2)}`
  const places = placesOf(config)
  for (const prefix of prefixesOf(sessionName, config))
    for (const name of ['_ga', sessionName])
      for (const place of places) document.cookie = `${prefix}${name}=${place};max-age=0`
}
