// `@sheaf/core/node`: what needs Node's own modules.
export { createFile, type CreateFileOptions, saveFile } from "./create-file.ts";
export { readIPCFile, writeIPCFile } from "./ipc-files.ts";
export { openFile, type Path } from "./open-file.ts";
export { folderDataset } from "./folder-dataset.ts";
