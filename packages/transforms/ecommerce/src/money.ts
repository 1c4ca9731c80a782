// Reading amounts and currencies without guessing.

const DECIMAL = /^-?\d+(\.\d+)?$/

/** In much of the world, `1.250` is more than a thousand. */
const MAY_BE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/

const THREE_DECIMALS = /^(BHD|IQD|JOD|KWD|LYD|OMR|TND)$/

/** Finer than any currency's smallest unit. */
const PARTS = 1e6

/** The number that a value stands for. `NaN` if there is none, or if readers could disagree on it. */
export function toAmount(value: unknown, currency: string = ''): number {
  if (typeof value === 'number') return Number.isFinite(value) ? value : NaN
  const text = typeof value === 'string' ? value.trim() : ''
  const isAmbiguous = MAY_BE_THOUSANDS.test(text) && !THREE_DECIMALS.test(currency)
  return DECIMAL.test(text) && !isAmbiguous ? Number(text) : NaN
}

/** The code in capitals, if the value has the form of an ISO 4217 code. */
export const toCurrency = (value: unknown): string | undefined =>
  typeof value === 'string' ? /^[A-Z]{3}$/.exec(value.trim().toUpperCase())?.[0] : undefined

/** A sum without the noise of binary fractions: 0.1 + 0.2 is 0.3. */
export const sum = (amounts: number[]): number =>
  Math.round(amounts.reduce((total, amount) => total + amount, 0) * PARTS) / PARTS
