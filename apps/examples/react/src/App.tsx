import { useState } from 'react'
import { Link, Navigate, Route, Routes } from 'react-router'
import { Pricing } from './Pricing'
import { useIdentify } from './use-identify'

function Home() {
  return (
    <main>
      <title>Home</title>
      <h1>Home</h1>
    </main>
  )
}

export function App() {
  const [userId, setUserId] = useState<string>()
  useIdentify(userId)
  return (
    <>
      <nav>
        <Link to="/">Home</Link> <Link to="/pricing">Pricing</Link> <Link to="/plans">Plans</Link>{' '}
        <button onClick={() => setUserId('user-1')}>Sign in</button>
      </nav>
      <Routes>
        <Route path="/" element={<Home />} />
        <Route path="/pricing" element={<Pricing />} />
        <Route path="/plans" element={<Navigate to="/pricing" replace />} />
      </Routes>
    </>
  )
}
