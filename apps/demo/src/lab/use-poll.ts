import { useEffect, useState } from 'preact/hooks'

/** The present answer of `read`. While `active`, the component is drawn again a few times a second. */
export function usePoll<Value>(active: boolean, read: () => Value): Value {
  const [, setTick] = useState(0)
  useEffect(() => {
    if (!active) return
    const timer = setInterval(() => setTick((tick) => tick + 1), 250)
    return () => clearInterval(timer)
  }, [active])
  return read()
}
