type Fields = Record<string, unknown>

/** One event as it would leave the browser. */
export interface Hit {
  id: string
  name: string
  params: Fields
  userId?: unknown
  userProperties: Fields
  consent: Fields
}

/** Does with a page's data layer what gtag.js documents, and returns the list that its hits are added to. */
export function runGtag(page: Fields): Hit[] {
  const hits: Hit[] = []
  const configs = new Map<string, Fields>()
  const defaults: Fields = {}
  const updates: Fields = {}

  function hit(id: string, name: string, params: Fields): void {
    const config = configs.get(id)
    if (!config || page[`ga-disable-${id}`] === true) return
    const properties = Object.entries(config.user_properties as Fields).filter(([, value]) => value !== null)
    const userId = params.user_id ?? config.user_id ?? undefined
    hits.push({
      id,
      name,
      params,
      userId,
      userProperties: Object.fromEntries(properties),
      consent: { ...defaults, ...updates },
    })
  }

  function read(command: unknown): number {
    if (Object.prototype.toString.call(command) !== '[object Arguments]') return 0
    const [verb, target, fields = {}] = command as [string, string, Fields?]
    if (verb === 'consent' && target === 'update') Object.assign(updates, fields)
    if (verb === 'consent' && target === 'default' && !configs.size) Object.assign(defaults, fields)
    if (verb === 'config') {
      const old = fields.update ? configs.get(target) : undefined
      const properties = { ...(old?.user_properties as Fields), ...(fields.user_properties as Fields) }
      configs.set(target, { ...old, ...fields, user_properties: properties })
      if (fields.send_page_view !== false) hit(target, 'page_view', {})
    }
    if (verb === 'event') {
      const { send_to: ids = [...configs.keys()], ...params } = fields
      for (const id of [ids].flat()) hit(id as string, target, params)
    }
    return 0
  }

  const layer = (page.dataLayer ??= []) as unknown[]
  layer.forEach(read)
  layer.push = (command) => Array.prototype.push.call(layer, command) + read(command)
  return hits
}
