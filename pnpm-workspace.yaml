packages:
  - packages/*
  - apps/*
  - bench
  - e2e
  - interop

# esbuild's binary arrives as an optional dependency, so it works without its install script.
ignoredBuiltDependencies:
  - esbuild
