/** Browsers read the data some time after the click. */
const KEEP_URL_MS = 60_000;

export function download(data: Blob, fileName: string): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(data), download: fileName });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}
