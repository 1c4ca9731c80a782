import type { AnalyticsInstance } from '@x/core'
import type { Options } from '../options'
import type { Release } from './download'
import { checkIntegrity } from './integrity'

export interface Copy extends Release {
  source: string
}

export interface Cache {
  /** The last good copy, if it is intact and the options allow it. */
  read(): Promise<Copy | undefined>
  write(copy: Copy): Promise<void>
  erase(): Promise<void>
}

export const sameVersion = (a: unknown, b: unknown): boolean => String(a) === String(b)

const withoutQuery = (url: string): string => url.split('?')[0]!

export function createCache(
  options: Options,
  instance: AnalyticsInstance,
  report: (error: unknown) => void,
): Cache {
  const storage = options.cache === false ? undefined : (options.cache ?? instance.storage)
  const { app } = instance.getState('context')
  const key = `__${options.name}_script${app ? `_${app}` : ''}`
  const attempt = async (change: () => unknown): Promise<void> => {
    try {
      await change()
    } catch (cause) {
      report(new Error(`The live script's cache could not be written: ${String(cause)}`, { cause }))
    }
  }

  return {
    async read() {
      try {
        const copy = (await storage?.getItem(key)) as (Copy & { v: number }) | undefined
        if (copy?.v !== 1 || typeof copy.source !== 'string') return
        // Another project on this origin may have left it.
        if (options.url && withoutQuery(options.url) !== withoutQuery(copy.url)) return
        if (options.version !== undefined && !sameVersion(options.version, copy.version)) return
        const integrity = options.integrity ?? copy.integrity
        if (integrity) await checkIntegrity(copy.source, integrity)
        return copy
      } catch {
        // A copy that is unreadable or damaged is as good as none.
        return undefined
      }
    },
    write: (copy) => attempt(() => storage?.setItem(key, { v: 1, ...copy })),
    erase: () => attempt(() => storage?.removeItem(key)),
  }
}
