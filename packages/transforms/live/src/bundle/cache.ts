// The last good script.
import type { AnalyticsInstance, KeyValueStorage } from '@x/core'
import { decodeText, readVersioned, writeVersioned } from '@x/core/kit'
import type { Options } from '../options'
import type { Release, ScriptFile } from './download'
import { checkIntegrity } from './integrity'

const FORMAT = 1

export interface Copy extends Release {
  source: string
  /** The file itself, if it has a hash and is not just `source` in UTF-8. */
  file?: { base64: string; contentType: string | null }
}

export interface Cache {
  /** The last good copy, if it is intact and the options allow it. */
  read(): Promise<Copy | undefined>
  write(release: Release, file: ScriptFile): Promise<void>
  erase(): Promise<void>
}

export const sameVersion = (a: unknown, b: unknown): boolean => String(a) === String(b)

const withoutQuery = (url: string): string => url.split('?')[0]!

function toCopy(release: Release, { bytes, contentType, source }: ScriptFile): Copy {
  const encoded = new TextEncoder().encode(source)
  const isPlain = encoded.length === bytes.length && encoded.every((byte, at) => byte === bytes[at])
  if (isPlain || release.integrity === undefined) return { ...release, source }
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return { ...release, source, file: { base64, contentType } }
}

/** The copy's source. Throws unless it comes from a file with this hash. */
async function checkedSource({ source, file }: Copy, integrity: string): Promise<string> {
  const bytes = file
    ? Uint8Array.from(atob(file.base64), (character) => character.charCodeAt(0))
    : new TextEncoder().encode(source)
  await checkIntegrity(bytes, integrity)
  return decodeText(bytes, file?.contentType)
}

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

  /** An app's own `cache` may answer with promises, which the kit's readers do not await. */
  async function settled(): Promise<Pick<KeyValueStorage, 'getItem'>> {
    const stored = await storage?.getItem(key)
    return { getItem: () => stored }
  }

  async function write(copy: Copy): Promise<void> {
    let written: unknown
    const setItem = (_: string, value: unknown): unknown => (written = storage?.setItem(key, value))
    writeVersioned({ ...(await settled()), setItem }, key, FORMAT, copy)
    await written
  }

  return {
    async read() {
      try {
        const copy = readVersioned<Copy>(await settled(), key, FORMAT)
        if (typeof copy?.source !== 'string') return
        // Another project on this origin may have left it.
        if (options.url && withoutQuery(options.url) !== withoutQuery(copy.url)) return
        if (options.version !== undefined && !sameVersion(options.version, copy.version)) return
        const integrity = options.integrity ?? copy.integrity
        return integrity ? { ...copy, source: await checkedSource(copy, integrity) } : copy
      } catch {
        // A copy that is unreadable or damaged is as good as none.
        return undefined
      }
    },
    write: (release, file) => attempt(() => write(toCopy(release, file))),
    erase: () => attempt(() => storage?.removeItem(key)),
  }
}
