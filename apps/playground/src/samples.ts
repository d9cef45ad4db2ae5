/** The first screen's samples. The files come from vega-datasets, and are copied into the build. */
import type { Sample } from "@sheaf/ui";
// The package exports only URLs on a CDN, so its files are reached by path.
import flights200k from "../node_modules/vega-datasets/data/flights-200k.arrow?url";
import flights20k from "../node_modules/vega-datasets/data/flights-20k.json?url";
import movies from "../node_modules/vega-datasets/data/movies.json?url";
import weather from "../node_modules/vega-datasets/data/seattle-weather.csv?url";

const FLIGHTS_CREDIT = "U.S. Bureau of Transportation Statistics, via vega-datasets";

const tour: Sample = {
  title: "A two-minute tour",
  description: "Which airports keep people waiting? Filter, group and chart 20,000 flights.",
  credit: FLIGHTS_CREDIT,
  notebook: {
    title: "Flight delays",
    cells: [
      {
        kind: "markdown",
        source: `# Flight delays

Which airports keep people waiting longest? **Drag across the chart under \`delay\`** to keep the late flights, and watch the other columns follow. Then press **Add as code**.`,
      },
      { kind: "file", name: "flights", fileName: "flights-20k.json", data: flights20k },
      {
        kind: "markdown",
        source:
          "Cells are TypeScript, and share their names. Change `busy` and press **Shift+Enter**: the cells that use it run again.",
      },
      { kind: "code", source: "const busy = 200; // The fewest flights that an airport must have" },
      {
        kind: "code",
        source: `const worst = flights
  .groupBy("origin")
  .aggregate({ flights: countRows(), delay: col("delay").mean().round(1) })
  .filter(col("flights").ge(busy))
  .sortBy(["delay", "descending"])
  .limit(8);`,
      },
      { kind: "code", source: `chart.bar(worst, { x: "delay", y: "origin" })` },
      {
        kind: "markdown",
        source: `Press **Ctrl+K** to try a function on a column, or drop a file of your own.\n\nData: ${FLIGHTS_CREDIT}.`,
      },
    ],
  },
};

export const SAMPLES: readonly Sample[] = [
  tour,
  {
    title: "Flights",
    description: "Delays and distances of 200,000 flights, as Arrow.",
    credit: FLIGHTS_CREDIT,
    fileName: "flights-200k.arrow",
    url: flights200k,
  },
  {
    title: "Movies",
    description: "Takings and ratings of 3,201 films, as untidy JSON.",
    credit: "From vega-datasets",
    fileName: "movies.json",
    url: movies,
  },
  {
    title: "Seattle weather",
    description: "Four years of daily weather, as CSV.",
    credit: "NOAA National Climatic Data Center, via vega-datasets",
    fileName: "seattle-weather.csv",
    url: weather,
  },
];
