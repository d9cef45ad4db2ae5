packages:
  - packages/*
  - apps/*
  - bench
  - e2e
  - install
  - interop

# esbuild's binary arrives as an optional dependency, so it works without its install script.
ignoredBuiltDependencies:
  - esbuild
