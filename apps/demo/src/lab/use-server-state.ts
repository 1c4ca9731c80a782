import { useEffect, useState } from 'preact/hooks'
import type { ServerState } from '../server/backend'

/** Follows the server while `active`. Polling with `fetch` would crowd the shop's own signals out of the buffer. */
export function useServerState(active: boolean): ServerState {
  const [state, setState] = useState<ServerState>({ down: false, arrivals: [], report: { status: 'idle' } })
  useEffect(() => {
    if (!active) return
    const source = new EventSource('/collector/changes')
    source.onmessage = ({ data }: MessageEvent<string>) => setState(JSON.parse(data) as ServerState)
    return () => source.close()
  }, [active])
  return state
}
