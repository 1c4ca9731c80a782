import { captureFetch } from './fetch'
import { inPage, type SignalSource, type SourceHost } from './source'
import { captureXhr } from './xhr'

/** Requests and responses of `fetch` and `XMLHttpRequest`. */
export const networkSource: SignalSource = (host: SourceHost) => {
  if (!inPage()) return
  captureFetch(host)
  captureXhr(host)
}
