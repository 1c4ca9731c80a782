import { h, type JSX } from 'preact'
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks'
import { analytics } from '../analytics'
import { ConsentBanner } from './consent-banner'
import type { Product } from '../server/products'
import { Art } from './art'
import { Cart, type Line } from './cart'
import { Catalog } from './catalog'
import { SignIn } from './sign-in'

export function Shop(): JSX.Element {
  const [path, setPath] = useState(location.pathname)
  const [lines, setLines] = useState<Line[]>([])
  const [email, setEmail] = useState<string>()
  const [orderId, setOrderId] = useState<string>()
  const view = useRef<HTMLDivElement>(null)
  const count = lines.reduce((sum, line) => sum + line.quantity, 0)

  function show(): void {
    setPath(location.pathname)
    setOrderId(undefined)
    void analytics.page()
  }

  useEffect(() => {
    addEventListener('popstate', show)
    return () => removeEventListener('popstate', show)
  }, [])

  // When a new view takes away the control that had the focus, the keyboard goes on from its heading.
  useLayoutEffect(() => {
    if (orderId || email) view.current?.querySelector('h2')?.focus()
  }, [orderId, email])

  function link(href: string, text: string, className?: string): JSX.Element {
    const onClick = (event: MouseEvent): void => {
      if (event.metaKey || event.ctrlKey) return
      event.preventDefault()
      if (href === path) return
      history.pushState(null, '', href)
      show()
    }
    return h('a', { href, class: className, 'aria-current': href === path && 'page', onClick }, text)
  }

  function add(product: Product): void {
    setLines((lines) =>
      lines.some((line) => line.product.id === product.id)
        ? lines.map((line) =>
            line.product.id === product.id ? { product, quantity: line.quantity + 1 } : line,
          )
        : [...lines, { product, quantity: 1 }],
    )
  }

  function signOut(): void {
    setEmail(undefined)
    void analytics.reset({ keepAnonymousId: true })
  }

  function done(title: string, text: string): JSX.Element {
    return h(
      'div',
      { class: 'narrow done' },
      h(Art, { id: 'mug' }),
      h('h2', { tabIndex: -1 }, title),
      h('p', { class: 'lead' }, text),
      link('/', 'Keep browsing', 'button primary'),
    )
  }

  function drawView(): JSX.Element {
    if (orderId) return done('Thank you', `Order ${orderId} is brewing. Nothing was charged.`)
    if (path === '/sign-in') return email ? done('Signed in', email) : h(SignIn, { onSignIn: setEmail })
    if (path !== '/cart') return h(Catalog, { add })
    return h(Cart, {
      lines,
      email,
      remove: ({ id }) => setLines(lines.filter((line) => line.product.id !== id)),
      onOrder(orderId) {
        setLines([])
        setOrderId(orderId)
      },
    })
  }

  return h(
    'div',
    { class: 'shop' },
    h(
      'nav',
      { 'aria-label': 'Shop' },
      link('/', 'Slow Pour', 'brand'),
      email
        ? h('button', { class: 'link', onClick: signOut }, 'Sign out')
        : link('/sign-in', 'Sign in', 'link'),
      h('span', { 'aria-live': 'polite' }, link('/cart', `Cart · ${count}`, 'button')),
    ),
    h(ConsentBanner, null),
    h('div', { class: 'view', ref: view }, drawView()),
  )
}
