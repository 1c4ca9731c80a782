// Fetches the settings file, and reads it.
import { decodeText, requestWithin, watchDeparture } from '@x/core/kit'
import type { Resolved } from './options'
import { checkSettings, type Settings } from './shape'

/** Next.js would count the request as the data of whichever page it is rendering, and cache or postpone it. */
const OUTSIDE_RENDERING = { next: { internal: true } }

type Reply = [response: Response, bytes: Uint8Array]

async function ask({ url, fetch: request }: Resolved, signal: AbortSignal): Promise<Reply> {
  const response = await request(url, { signal, ...OUTSIDE_RENDERING })
  return [response, new Uint8Array(await response.arrayBuffer())]
}

/** Asks again for as long as the visitor's leaving may be why there is no reply. */
async function askDespiteDeparture(options: Resolved, signal: AbortSignal): Promise<Reply> {
  const departure = watchDeparture()
  try {
    for (;;) {
      try {
        return await ask(options, signal)
      } catch (error) {
        if (!departure.mayHaveBegun) throw error
      }
      await new Promise((resolve) => setTimeout(resolve, departure.retryDelay))
      if (signal.aborted) throw signal.reason
    }
  } finally {
    departure.stop()
  }
}

function read([response, bytes]: Reply): Settings {
  if (!response.ok) throw new Error(`the server answered ${response.status}`)
  // A custom `fetch` may answer without headers.
  const text = decodeText(bytes, response.headers?.get('content-type')).trim()
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (cause) {
    throw new Error(`the file is not JSON: ${(cause as Error).message}`, { cause })
  }
  return checkSettings(value)
}

/** Settles within `timeout`, or when `signal` aborts. `isAwaited`: whether events wait for this download. */
export async function download(
  options: Resolved,
  timeout: number,
  { signal, isAwaited }: { signal: AbortSignal; isAwaited: boolean },
): Promise<Settings> {
  const request = isAwaited ? askDespiteDeparture : ask
  return read(
    await requestWithin((own) => request(options, own), timeout, { signal, background: !isAwaited }),
  )
}
