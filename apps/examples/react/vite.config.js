import { json } from 'node:stream/consumers'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'

// Stands in for your own endpoint, and prints the events in the terminal.
function printEvents({ middlewares }) {
  middlewares.use('/events', async (request, response) => {
    const { batch = [] } = await json(request).catch(() => ({}))
    for (const { type, event, userId, properties } of batch)
      console.log(event ?? type, userId ?? '(not signed in)', properties)
    response.end()
  })
}

export default defineConfig({
  plugins: [
    react(),
    { name: 'print-events', configureServer: printEvents, configurePreviewServer: printEvents },
  ],
})
