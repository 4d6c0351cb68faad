import type { PDFDocumentLoadingTask } from 'unpdf/pdfjs';

export type PdfDocument = Awaited<PDFDocumentLoadingTask['promise']>;

export interface OpenPdf {
  document: PdfDocument;
  /** Of a page, over its height. */
  shape: number;
  close(): void;
}

/** pdf.js is as large as the rest of the window, so it is loaded on demand. */
export async function openPdf(bytes: Uint8Array): Promise<OpenPdf> {
  const { getDocument } = await import('unpdf/pdfjs');
  // It takes the buffer for its own, and the caller still has the file to save.
  const task = getDocument({ data: bytes.slice(), useWasm: false, useSystemFonts: false });
  const document = await task.promise;
  const { width, height } = (await document.getPage(1)).getViewport({ scale: 1 });
  return { document, shape: width / height, close: () => void task.destroy() };
}

/** Draws on a canvas of its own, so that the page on the screen stays until the new one is whole. */
export async function drawPage(pdf: PdfDocument, number: number, pixels: number): Promise<HTMLCanvasElement> {
  const page = await pdf.getPage(number);
  const viewport = page.getViewport({ scale: pixels / page.getViewport({ scale: 1 }).width });
  const canvas = Object.assign(document.createElement('canvas'), { width: viewport.width, height: viewport.height });
  await page.render({ canvas, viewport }).promise;
  return canvas;
}
