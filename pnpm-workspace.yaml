packages:
  - packages/core
  - packages/pipeline
  - packages/*/*
  - '!packages/core/*'
  - '!packages/pipeline/*'
  - apps/*
engineStrict: true
strictPeerDependencies: true
allowBuilds:
  esbuild: false
  msw: false
