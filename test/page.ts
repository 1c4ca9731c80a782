import { populateGlobal } from 'vitest/runtime'

const getterOf = (key: string): string => String(Object.getOwnPropertyDescriptor(globalThis, key)?.get)

/** Puts a new window in place of the one that Vitest made for the process, and returns the way to close it. */
export async function openPage(): Promise<() => Promise<void>> {
  const { GlobalWindow } = await import('happy-dom')
  const page = new GlobalWindow({
    url: 'http://localhost:3000',
    console,
    settings: { disableErrorCapturing: true },
  })
  // Vitest forwards each global of its window through the same getter. The other globals are Node's, and stay.
  const forwarded = Object.getOwnPropertyNames(globalThis).filter(
    (key) => getterOf(key) === getterOf('document'),
  )
  populateGlobal(globalThis, page, { bindFunctions: true, additionalKeys: forwarded })
  return () => page.happyDOM.close()
}
