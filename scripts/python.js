// The Python of a virtual environment under .venv/, in which the interop tests and the benchmarks find their peers.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Creates the environment `name` on first use, installs `requirements` if they changed, and returns its Python. */
export function pythonWith(name, requirements) {
  const folder = fileURLToPath(new URL(`../.venv/${name}`, import.meta.url));
  const python = join(folder, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
  const stamp = join(folder, "requirements.txt");
  const wanted = requirements.join("\n");
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== wanted) {
    execFileSync(process.env.SHEAF_PYTHON ?? "python3", ["-m", "venv", folder], { stdio: "inherit" });
    execFileSync(python, ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", ...requirements], {
      stdio: "inherit",
    });
    writeFileSync(stamp, wanted);
  }
  return python;
}

export const PYARROW = "pyarrow==25.0.1";
