export { rank, rankNormal, rankQuantile } from "./rank.ts";
export { arraySortIndices, partitionNthIndices, selectKUnstable, sortIndices } from "./sort-indices.ts";
export { winsorize } from "./winsorize.ts";
