// Reaches a TCF manager in this window, or by messages in a window above it.
import { uuid } from '@x/core/kit'

type Grants = Record<number, boolean | undefined>

export interface TcData {
  gdprApplies?: boolean
  eventStatus?: string
  tcString?: string
  listenerId?: number
  purpose?: { consents?: Grants }
  vendor?: { consents?: Grants }
}

type Callback = (data: TcData | null, isOk: boolean) => void
type TcfApi = (command: string, version: number, callback: Callback, parameter?: unknown) => void

interface Reply {
  __tcfapiReturn?: { callId: unknown; returnValue: TcData | null; success: boolean }
}

const VERSION = 2

function hasLocator(frame: Window): boolean {
  try {
    return !!(frame.frames as unknown as Record<string, unknown>).__tcfapiLocator
  } catch {
    // A window of another origin throws for a frame that it does not have.
    return false
  }
}

function findHost(frame: Window): Window | undefined {
  const { parent } = frame
  if (!parent || parent === frame) return undefined
  return hasLocator(parent) ? parent : findHost(parent)
}

function readReply(data: unknown): Reply['__tcfapiReturn'] {
  try {
    return ((typeof data === 'string' ? JSON.parse(data) : data) as Reply).__tcfapiReturn
  } catch {
    return undefined
  }
}

const apiThrough =
  (host: Window, signal: AbortSignal): TcfApi =>
  (command, version, callback, parameter) => {
    const callId = uuid()
    function onMessage({ source, data }: MessageEvent): void {
      const reply = source === host ? readReply(data) : undefined
      if (reply?.callId === callId) callback(reply.returnValue, reply.success)
    }
    window.addEventListener('message', onMessage, { signal })
    host.postMessage({ __tcfapiCall: { command, version, parameter, callId } }, '*')
  }

/** Gives `listener` each event of the manager. Returns the way to stop, or nothing if there is no manager yet. */
export function listenToTcf(listener: (data: TcData) => void): (() => void) | undefined {
  const life = new AbortController()
  const host = findHost(window)
  // Looked up each time, since the manager replaces its stub.
  const findApi = (): TcfApi | undefined =>
    (window as { __tcfapi?: TcfApi }).__tcfapi ?? (host && apiThrough(host, life.signal))
  const api = findApi()
  if (!api) return undefined
  let listenerId: number | undefined

  function remove(): void {
    // The first id is 0.
    if (listenerId !== undefined) findApi()?.('removeEventListener', VERSION, () => {}, listenerId)
  }

  api('addEventListener', VERSION, (data, isOk) => {
    if (!isOk || !data) return
    listenerId = data.listenerId ?? listenerId
    // A stub may have kept the call until after the stop.
    if (life.signal.aborted) remove()
    else listener(data)
  })

  return () => {
    life.abort()
    remove()
  }
}
