packages:
  - packages/core
  - packages/pipeline
  - packages/*/*
  - '!packages/core/*'
  - '!packages/pipeline/*'
  - apps/*
engineStrict: true
strictPeerDependencies: true
# Lets the scripts set a variable on Windows too.
shellEmulator: true
overrides:
  # Klaro, which the tests use as a finished bundle, lists its build tools among its dependencies.
  'klaro>@babel/eslint-parser': '-'
  'klaro>sass': '-'
  'klaro>webpack-merge': '-'
allowBuilds:
  core-js: false
  esbuild: false
  msgpackr-extract: false
  msw: false
  unrs-resolver: false
