// Takes the place of Google's gtag.js: it reads the same command queue, and posts to the local collector.
{
  const dataLayer = (window.dataLayer ??= [])
  const configs = new Map()
  const settings = {}
  const consent = {}

  const send = (event, { send_to = [...configs.keys()], ...params } = {}) => {
    for (const id of [send_to].flat()) {
      if (window[`ga-disable-${id}`]) continue
      const { user_id, user_properties } = { ...configs.get(id), ...settings }
      const body = JSON.stringify({ measurement_id: id, event, params, user_id, user_properties, consent })
      navigator.sendBeacon('/vendors/google-analytics', body)
    }
  }

  const commands = {
    config(id, params = {}) {
      configs.set(id, { ...configs.get(id), ...params })
      if (params.send_page_view !== false && !params.update) send('page_view', { send_to: id })
    },
    set: (key, value) => Object.assign(settings, typeof key === 'string' ? { [key]: value } : key),
    consent: (_, params) => Object.assign(consent, params),
    event: send,
  }

  // As with the real script, a command is an `arguments` object and an array is ignored.
  const run = (command) => {
    if (String(command) !== '[object Arguments]') return
    const [name, ...rest] = command
    commands[name]?.(...rest)
  }

  dataLayer.forEach(run)
  dataLayer.push = (command) => {
    if (command[0] === 'event' && 'brokenGtag' in document.documentElement.dataset) {
      throw new Error('gtag is broken')
    }
    run(command)
    return Array.prototype.push.call(dataLayer, command)
  }
}
