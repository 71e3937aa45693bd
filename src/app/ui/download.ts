export function downloadText(fileName: string, text: string | Uint8Array<ArrayBuffer>): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.download = fileName;
  link.click();
  // Some browsers read the address only after their save dialog closes.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
