export { dictionaryDecode, dictionaryEncode } from "./dictionary.ts";
export { unique, valueCounts } from "./unique.ts";
