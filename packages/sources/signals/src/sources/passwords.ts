// Remembers which fields have been passwords, since a "show" button turns one into a text field, or replaces it.

export interface Passwords {
  /** Follows the fields under `root` from now on, and notes those that are passwords now. */
  watch(root: Document | ShadowRoot): void
  has(element: Element): boolean
}

export function trackPasswords(signal: AbortSignal): Passwords {
  /** The fields and, for each one that has neither a name nor an id, its parent. */
  const elements = new WeakSet<Node>()
  const names = new Set<string>()
  const watched = new WeakSet<Node>()
  const namesOf = (field: Element): string[] => ['name', 'id'].flatMap((key) => field.getAttribute(key) || [])

  function note(field: Element): void {
    elements.add(field)
    for (const name of namesOf(field)) names.add(name)
    if (!namesOf(field).length && field.parentNode) elements.add(field.parentNode)
  }

  function noteChanges(changes: MutationRecord[]): void {
    for (const { target, oldValue } of changes)
      if (oldValue?.toLowerCase() === 'password') note(target as Element)
  }

  const observer = new MutationObserver(noteChanges)
  signal.addEventListener('abort', () => observer.disconnect())

  return {
    watch(root) {
      root.querySelectorAll('input[type=password]').forEach(note)
      if (watched.has(root)) return
      watched.add(root)
      observer.observe(root, { subtree: true, attributeFilter: ['type'], attributeOldValue: true })
    },
    has(element) {
      noteChanges(observer.takeRecords())
      if (elements.has(element)) return true
      const own = namesOf(element)
      return own.length ? own.some((name) => names.has(name)) : elements.has(element.parentNode!)
    },
  }
}
