// Spark Connect on loopback, with a driver and two executor processes, from the pyspark package.
import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { openSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pythonWith } from "../../scripts/python.js";

const PYSPARK = "pyspark==4.0.5";
const START_TIMEOUT_MS = 300_000;

function settingsFor(token, folder) {
  // The run is too short for the optimizing compiler to pay for itself.
  const java = `-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m -XX:+UseSerialGC -Djava.io.tmpdir=${folder}`;
  return {
    "spark.connect.grpc.binding.address": "127.0.0.1",
    "spark.connect.grpc.binding.port": 0,
    "spark.connect.authenticate.token": token,
    // Short, so that the slower queries have to reattach.
    "spark.connect.execute.reattachable.senderMaxStreamDuration": "2s",
    "spark.driver.host": "127.0.0.1",
    "spark.driver.memory": "1g",
    "spark.driver.extraJavaOptions": java,
    "spark.executor.memory": "768m",
    "spark.executor.extraJavaOptions": java,
    "spark.cores.max": 2,
    "spark.scheduler.minRegisteredResourcesRatio": 1,
    "spark.scheduler.maxRegisteredResourcesWaitingTime": `${START_TIMEOUT_MS}ms`,
    "spark.locality.wait": 0,
    "spark.ui.enabled": false,
    "spark.sql.shuffle.partitions": 2,
    "spark.sql.catalogImplementation": "in-memory",
    "spark.sql.warehouse.dir": join(folder, "warehouse"),
    // Sheaf's answers must not depend on the cluster's defaults.
    "spark.sql.ansi.enabled": false,
    "spark.sql.session.timeZone": "Asia/Kathmandu",
  };
}

/** Resolves once the server listens. It keeps its files in `folder`, and is killed when this process ends. */
export async function startCluster(folder) {
  const python = pythonWith("spark", [PYSPARK]);
  const findHome = "import importlib.util as u; print(u.find_spec('pyspark').submodule_search_locations[0])";
  const home = execFileSync(python, ["-c", findHome], { encoding: "utf8" }).trim();
  const [token, logPath] = [randomUUID(), join(folder, "spark.log")];
  const log = openSync(logPath, "w");
  const settings = Object.entries(settingsFor(token, folder)).flatMap((pair) => ["--conf", pair.join("=")]);
  const main = ["--class", "org.apache.spark.sql.connect.service.SparkConnectServer"];
  const server = spawn(join(home, "bin/spark-submit"), [...main, "--master", "local-cluster[2,1,768]", ...settings], {
    cwd: folder,
    // A process group of its own, which the executors join.
    detached: true,
    stdio: ["ignore", log, log],
    env: { ...process.env, SPARK_HOME: home, SPARK_LOCAL_IP: "127.0.0.1", SPARK_SCALA_VERSION: "2.13" },
  });
  server.unref();

  let isKilled = false;
  function kill() {
    if (isKilled) return;
    isKilled = true;
    try {
      process.kill(-server.pid, "SIGKILL");
    } catch (error) {
      if (error.code !== "ESRCH") throw error;
    }
    rmSync(join(home, "work"), { recursive: true, force: true, maxRetries: 5 });
  }
  process.prependOnceListener("exit", kill);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => process.exit(1));

  for (const deadline = Date.now() + START_TIMEOUT_MS; ; await sleep(500)) {
    const logged = readFileSync(logPath, "utf8");
    const [, port] = /Spark Connect server started at: \S+:(\d+)\s/.exec(logged) ?? [];
    if (port !== undefined) return { url: `sc://127.0.0.1:${port}`, token, kill };
    if (server.exitCode === null && server.signalCode === null && Date.now() < deadline) continue;
    throw new Error(`Spark did not start. It needs Java 17 or 21.\n${logged.slice(-4000)}`);
  }
}
