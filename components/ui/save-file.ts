/** Long enough for any browser to have begun the download. */
const RELEASE_AFTER_MS = 60_000;

/** Offers the contents to the reader as a download. */
export function saveFile(name: string, contents: BlobPart, type = 'text/plain'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([contents], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), RELEASE_AFTER_MS);
}
