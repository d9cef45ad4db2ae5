/** npm's settings that say how to reach packages. */
const NETWORK_SETTING = /registry|proxy|auth|cache|offline|userconfig|globalconfig|ssl|cert|_ca(file)?$|_key$/i;

/**
 * The environment for an install that is started from a package script. npm hands its flags down to scripts, and those
 * such as `--global`, `--omit=dev` and `--dry-run` would apply to that install too.
 */
export function plainEnvironment() {
  const isKept = ([name]) => name !== "NODE_ENV" && (!/^npm_config_/i.test(name) || NETWORK_SETTING.test(name));
  return Object.fromEntries(Object.entries(process.env).filter(isKept));
}
