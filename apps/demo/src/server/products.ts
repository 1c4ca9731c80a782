export interface Product {
  id: 'kettle' | 'dripper' | 'mug' | 'grinder' | 'carafe' | 'beans'
  name: string
  price: number
  /** Empty for most, which gives drop-empty something to do. */
  badge: string
}

export const products: Product[] = [
  { id: 'kettle', name: 'Gooseneck kettle', price: 68, badge: '' },
  { id: 'dripper', name: 'Ceramic dripper', price: 24, badge: 'New' },
  { id: 'mug', name: 'Stoneware mug', price: 18, badge: '' },
  { id: 'grinder', name: 'Hand grinder', price: 89, badge: '' },
  { id: 'carafe', name: 'Glass carafe', price: 32, badge: '' },
  { id: 'beans', name: 'House beans', price: 14, badge: '' },
]
