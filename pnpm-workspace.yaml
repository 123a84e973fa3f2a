packages:
  - packages/*
  - apps/*
  - bench
  - catalogue
  - checks
  - examples

ignoredBuiltDependencies:
  - esbuild
