import {mkdirSync} from "node:fs";

export const CACHE = "docs/.observablehq/cache";

/** Framework asks a CDN for the versions of these, used or not, unless its cache names one. */
const RECOMMENDED =
  "@observablehq/sample-datasets @observablehq/plot apache-arrow arquero d3 d3-dsv echarts htl leaflet lodash mapbox-gl parquet-wasm react react-dom topojson-client";

/** Stops Framework from using the network. */
export function keepFrameworkOffline(): void {
  process.env.OBSERVABLE_TELEMETRY_DISABLE = "true";
  for (const name of RECOMMENDED.split(" ")) mkdirSync(`${CACHE}/_npm/${name}@0.0.0`, {recursive: true});
}
