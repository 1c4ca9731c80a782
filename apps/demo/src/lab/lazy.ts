import { h, type JSX } from 'preact'
import { useEffect, useState } from 'preact/hooks'

/** Each panel is told whether it is `shown`, and keeps what was typed into it while it is not. */
export type Panel = (props: { shown: boolean }) => JSX.Element

/** A panel whose code is fetched when it is first opened, so that the first screen does not wait for it. */
export const lazy =
  (load: () => Promise<Panel>): Panel =>
  ({ shown }) => {
    const [state, setState] = useState<{ Loaded?: Panel; note?: string }>({ note: 'Loading…' })
    useEffect(() => {
      if (!shown || state.Loaded) return
      load().then(
        (Loaded) => setState({ Loaded }),
        () => setState({ note: 'This panel did not load. Is the demo’s server still running?' }),
      )
    }, [shown])
    return state.Loaded ? h(state.Loaded, { shown }) : h('p', { class: 'empty' }, state.note)
  }
