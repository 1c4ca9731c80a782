/** Calls `onChange` after each change of the address within this document. Returns the way to stop. */
export function watchHistory(onChange: (replaced: boolean) => void): () => void {
  let watching = true
  const restores = (['pushState', 'replaceState'] as const).map((method) => {
    const original = history[method]
    function patched(this: History, ...args: Parameters<typeof original>): void {
      original.apply(this, args)
      if (watching) onChange(method === 'replaceState')
    }
    history[method] = patched
    return () => {
      // A patch that was made on top of this one must stay, so this one then stays too, inert.
      if (history[method] === patched) history[method] = original
    }
  })

  const onEvent = (event: Event & { navigationType?: string }): void =>
    onChange(event.navigationType === 'replace')
  // The Navigation API also sees routers that use it, or that took `pushState` before it was patched.
  const { navigation } = window as { navigation?: EventTarget }
  navigation?.addEventListener('currententrychange', onEvent)
  window.addEventListener('popstate', onEvent)
  window.addEventListener('hashchange', onEvent)

  return () => {
    watching = false
    for (const restore of restores) restore()
    navigation?.removeEventListener('currententrychange', onEvent)
    window.removeEventListener('popstate', onEvent)
    window.removeEventListener('hashchange', onEvent)
  }
}
