import { h, render } from 'preact'
import { analytics } from './analytics'
import { Lab } from './lab/lab'
import { Jumps } from './page/jumps'
import { Switches } from './page/switches'
import { Shop } from './shop/shop'

void analytics.page()

for (const [id, part] of Object.entries({ switches: Switches, shop: Shop, lab: Lab, jumps: Jumps })) {
  render(h(part, null), document.getElementById(id)!)
}
