export { requestScope, type RequestLike } from './request-scope'
