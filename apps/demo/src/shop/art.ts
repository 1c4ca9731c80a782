import { h, type JSX } from 'preact'
import type { Product } from '../server/products'

/** A filled shape, or with a width a line. */
type Shape = [path: string, colour: string, width?: number]

const INK = '#2f2a26'
const WOOD = '#b07a4a'
const CREAM = '#fffaf1'

const DRAWINGS: Record<Product['id'], Shape[]> = {
  kettle: [
    ['M42 78C20 78 34 42 15 38', INK, 4],
    ['M47 38h30l9 44q1 6-5 6H43q-6 0-5-6z', INK],
    ['M49 33h26v5H49z', '#575049'],
    ['M57 24h10l-2 9h-6z', WOOD],
    ['M78 44l14-3', INK, 4],
    ['M94 41l10 30', WOOD, 8],
    ['M52 46l-5 32', '#6d655d', 2.5],
  ],
  dripper: [
    ['M36 22h48l-4 12H40z', CREAM],
    ['M82 44c22-2 14 24-10 22', '#c4573a', 5],
    ['M28 32h64L69 76H51z', '#d9694a'],
    ['M42 39l13 30M60 39v30M78 39L65 69', '#ee9478', 2],
    ['M36 76h48a3 3 0 0 1 0 7H71v5H49v-5H36a3 3 0 0 1 0-7z', '#c4573a'],
  ],
  mug: [
    ['M78 50c24-4 24 28 0 25', '#47708a', 6],
    ['M34 40h46v38q0 10-10 10H44q-10 0-10-10z', '#5583a0'],
    ['M34 72q12 5 23 0t23 0v6q0 10-10 10H44q-10 0-10-10z', '#efe2cb'],
    ['M50 32c-6-7 6-9 0-17M64 32c-6-7 6-9 0-17', CREAM, 3],
  ],
  grinder: [
    ['M56 30v-9h22l6-4h10', INK, 3],
    ['M88 10a6 6 0 1 1 12 0l-2 7h-8z', WOOD],
    ['M44 28h24q4 0 4 4v52q0 4-4 4H44q-4 0-4-4V32q0-4 4-4z', '#56685a'],
    ['M40 42h32v20H40z', WOOD],
    ['M46 46v12M53 46v12M60 46v12M66 46v12', '#8f5e35', 1.5],
    ['M41 70h30', '#3e4d42', 2],
  ],
  carafe: [
    ['M72 38h14q6 0 7 7l2 18', WOOD, 5],
    ['M38 22h36l-3 17 13 37q4 12-8 12H42q-12 0-8-12l13-37z', CREAM],
    ['M43 60h32l6 18q2 7-6 7H43q-8 0-6-7z', '#6b4128'],
    ['M46 35h26v7H46z', WOOD],
    ['M47 66l-4 12', '#a9744d', 2.5],
  ],
  beans: [
    ['M38 26h42l5 58q0 4-4 4H37q-4 0-4-4z', '#c8955c'],
    ['M37 18h44v10H37z', '#a87440'],
    ['M44 42h30v34H44z', CREAM],
    ['M53 64c-5-6 4-19 11-14s-3 21-11 14z', '#6b4128'],
    ['M55 63c5-3 2-8 8-11', CREAM, 1.2],
    ['M51 71h16', '#d9694a', 2],
  ],
}

export function Art({ id }: Pick<Product, 'id'>): JSX.Element {
  return h(
    'svg',
    { class: `art ${id}`, viewBox: '0 0 120 100', 'aria-hidden': true },
    h('ellipse', { cx: 60, cy: 88, rx: 34, ry: 3.5, opacity: 0.1 }),
    DRAWINGS[id].map(([d, colour, width]) =>
      h('path', width ? { d, fill: 'none', stroke: colour, 'stroke-width': width } : { d, fill: colour }),
    ),
  )
}
