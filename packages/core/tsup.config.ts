import { defineConfig } from 'tsup'
import shared from '../../tsup.config'

/**
 * Property names that only the core's inner state has. An app's minifier cannot know that, so the build shortens them.
 * One that is also public or built in would break the build alone, which is why the core's tests run on that too.
 */
const INNER = `aborted ancestors answered awaited behind blocked boot bootstrapped closed commit depth done
  each end ending entries entry finished flight head instanceFor lane late lineage listeners loading off
  only order outcomes own parked place plan plans polling pumping readyPayload refusal release reporting
  resumed returned room runaway shares state stop switchTo tail tally targets timer unloaded update uuid
  verb wake`

export default defineConfig({
  ...shared,
  // Inlines the constants, which an app's minifier would take for variables.
  minifySyntax: true,
  esbuildOptions(options) {
    options.mangleProps = new RegExp(`^(${INNER.split(/\s+/).join('|')})$`)
  },
})
