// Events that are not calls: they go to every plugin with a hook of that name, then to the listeners.
import { notify } from './bus'
import { abortOf, adopt, hookArgs, runHook } from './hooks'
import { hooked } from './registry'
import { tryCopy } from './snapshot'
import type { Engine } from './types/engine'
import type { Data } from './types/payload'

/** Runs the hooks for `key` in order, each on the last one's result. A failure counts as an abort. */
export function chain(
  engine: Engine,
  key: string,
  fields: Data,
  then: (payload: Data, aborted: boolean, excluded: string[]) => void,
): void {
  const entries = hooked(engine, key)
  const excluded: string[] = []
  const next = (index: number, payload: Data): void => {
    const entry = entries[index]
    if (!entry) return then(payload, false, excluded)
    runHook(engine, entry, key, hookArgs(engine, entry, payload), (result, error) => {
      const abort = abortOf(result)
      if (abort ? !abort.plugins : error && entry.plugin.onError !== 'continue')
        return then(payload, true, excluded)
      excluded.push(...(abort?.plugins ?? []))
      next(index + 1, abort ? payload : adopt(payload, result))
    })
  }
  next(0, { ...fields, type: key })
}

/** Runs the hooks for `type` side by side and tells the listeners; `then` follows the last async hook. */
export function emit(
  engine: Engine,
  type: string,
  payload: object,
  then?: () => void,
  isolate?: boolean,
): void {
  const entries = hooked(engine, type)
  let open = entries.length + 1
  const done = (): void => void (--open || then?.())
  for (const entry of entries) {
    const fields = { ...(isolate ? tryCopy(payload) : payload), type }
    runHook(engine, entry, type, hookArgs(engine, entry, fields), done)
    notify(engine, `${type}:${entry.name}`, payload, isolate)
  }
  notify(engine, type, payload, isolate)
  done()
}

/** Runs `<name>Start`, then `act` unless a hook aborted, then `<name>End`. */
export function stages(
  engine: Engine,
  name: string,
  fields: Data,
  act: (payload: Data, excluded: string[]) => void,
  then?: (payload: Data) => void,
): void {
  notify(engine, `${name}Start`, fields)
  chain(engine, `${name}Start`, fields, (payload, aborted, excluded) => {
    if (aborted) {
      notify(engine, `${name}Aborted`, payload)
      return then?.(payload)
    }
    act(payload, excluded)
    emit(engine, `${name}End`, payload, () => then?.({ ...payload, type: `${name}End` }))
  })
}
