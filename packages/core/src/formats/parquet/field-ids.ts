/** The ids that parquet.thrift gives to the fields and constants used here. */

export const FILE = { version: 1, schema: 2, numRows: 3, rowGroups: 4, keyValues: 5, createdBy: 6, orders: 7 } as const;
export const KEY_VALUE = { key: 1, value: 2 } as const;
export const ELEMENT = { physical: 1, name: 4, numChildren: 5, converted: 6, logical: 10 } as const;
export const GROUP = { chunks: 1, byteSize: 2, numRows: 3 } as const;
export const CHUNK = { filePath: 1, fileOffset: 2, column: 3, encryption: 8 } as const;
export const COLUMN = {
  physical: 1,
  encodings: 2,
  path: 3,
  codec: 4,
  numValues: 5,
  decodedSize: 6,
  storedSize: 7,
  dataOffset: 9,
  dictionaryOffset: 11,
  statistics: 12,
} as const;
export const STATISTICS = {
  signedMax: 1,
  signedMin: 2,
  nullCount: 3,
  max: 5,
  min: 6,
  isMaxExact: 7,
  isMinExact: 8,
} as const;
export const PAGE = { decodedSize: 2, storedSize: 3, data: 5 } as const;
export const DATA_PAGE = { numValues: 1 } as const;
export const ORDER = { ofType: 1, ieee754: 2 } as const;

export const PHYSICAL = { int32: 1, int64: 2, int96: 3, bytes: 6, fixedBytes: 7 } as const;
export const CONVERTED = { json: 19, interval: 21 } as const;
export const LOGICAL = { json: 12, uuid: 14 } as const;
