import { findCards } from './card'
import { findEmails } from './email'
import { findIbans } from './iban'
import { findNationalIds } from './national-id'
import { findPhones } from './phone'
import type { Finder } from './search'
import { findTokens } from './token'

/** The patterns that a rule can name. The defaults run in this order, since an IBAN may hold a card's digits. */
export const PATTERNS: Record<'email' | 'token' | 'iban' | 'card' | 'nationalId' | 'phone', Finder> = {
  email: findEmails,
  token: findTokens,
  iban: findIbans,
  card: findCards,
  nationalId: findNationalIds,
  phone: findPhones,
}
