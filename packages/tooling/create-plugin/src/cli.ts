#!/usr/bin/env node
import { parseArgs } from 'node:util'
import { generate } from './generate'

const HELP = `Usage: create-plugin <name> [--template transform|destination]

Makes the folder analytics-plugin-<name> here, with types, tests, a README and a build.
It never writes to a folder that exists.

  <name>          Lower-case words joined by hyphens, such as add-locale
  -t, --template  transform: changes events on their way (default)
                  destination: sends events to a vendor
  -h, --help      Shows this text`

function run(): string {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      template: { type: 'string', short: 't', default: 'transform' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (values.help) return HELP
  if (positionals.length !== 1) throw new Error('Give one name, as in: create-plugin add-locale')
  const folder = generate(positionals[0]!, values.template, process.cwd())
  return `Made ${folder}, a ${values.template}. Next:\n\n  cd ${folder}\n  npm install\n  npm test`
}

try {
  console.log(run())
} catch (error) {
  console.error(`create-plugin: ${(error as Error).message}\nSee create-plugin --help.`)
  process.exitCode = 1
}
