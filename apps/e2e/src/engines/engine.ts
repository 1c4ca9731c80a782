// What the scenarios need of a browser. Playwright drives only its own builds of Firefox and WebKit.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

export interface Tab {
  goto(url: string): Promise<unknown>
  reload(): Promise<unknown>
  click(selector: string): Promise<unknown>
  /** Evaluates an expression in the page, and waits for it if it is a promise. */
  evaluate(expression: string): Promise<unknown>
  close(): Promise<unknown>
}

export interface Engine {
  newTab(): Promise<Tab>
  close(): Promise<unknown>
}

export const onPath = (...names: string[]): string[] =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)))

/** The program that `variable` names, or else the first of `candidates` that is there. */
export function findProgram(debianPackage: string, variable: string, candidates: string[]): string {
  const found = process.env[variable] ?? candidates.find((file) => existsSync(file))
  if (!found) throw new Error(`Install ${debianPackage}, or set ${variable}`)
  return found
}
