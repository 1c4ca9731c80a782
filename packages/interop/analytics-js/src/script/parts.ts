// Fetches the later files of the split script. They are classic scripts, so that another origin needs no CORS.
import type { AnyPlugin } from '@x/core'
import { startTimer } from '@x/core/kit'
import type { CreateSegment } from './segment'
import type { CreateSettings } from './source-settings'

const FIRST_RETRY = 1000
const LONGEST_RETRY = 60_000

interface Parts {
  sender: { settings: CreateSettings; createSegment: CreateSegment }
  filters: () => AnyPlugin
}

type LoadPart = <Name extends keyof Parts>(name: Name) => Promise<Parts[Name]>

/** A part leaves what it provides on its own script element. */
export function providePart<Name extends keyof Parts>(name: Name, part: Parts[Name]): void {
  Object.assign(document.currentScript ?? {}, { [name]: part })
}

/** Tries until it has the part. */
function fetchPart(name: keyof Parts, main: HTMLScriptElement | null): Promise<unknown> {
  const src = new URL(`${name}.min.js`, main?.src || location.href).href
  function attempt(resolve: (part: unknown) => void, failures: number): void {
    const tag: HTMLScriptElement & Partial<Parts> = document.createElement('script')
    tag.onload = tag.onerror = () => {
      tag.remove()
      if (tag[name]) return resolve(tag[name])
      if (!failures)
        console.error(`analytics-js: ${src} did not load. Events wait for it; serve it beside the script`)
      const delay = Math.min(FIRST_RETRY * 2 ** failures, LONGEST_RETRY)
      startTimer(() => attempt(resolve, failures + 1), delay, { background: true })
    }
    document.head.append(Object.assign(tag, { src, nonce: main?.nonce }))
  }
  return new Promise((resolve) => attempt(resolve, 0))
}

/** Returns a function that fetches a part, once, from the folder of `main`. */
export function partLoader(main: HTMLScriptElement | null): LoadPart {
  const parts: Record<string, Promise<unknown>> = {}
  return ((name) => (parts[name] ??= fetchPart(name, main))) as LoadPart
}
