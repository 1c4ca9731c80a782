import { inBrowser } from '@x/core/kit'
import { captureFetch } from './fetch'
import { type SignalSource, type SourceHost } from './source'
import { captureXhr } from './xhr'

/** Requests and responses of `fetch` and `XMLHttpRequest`. */
export const networkSource: SignalSource = (host: SourceHost) => {
  if (!inBrowser()) return
  captureFetch(host)
  captureXhr(host)
}
