import PdfDocument from "pdfkit";
import drawSvg from "svg-to-pdfkit";

const POINTS_PER_PIXEL = 0.75;

/** One of our SVG files, with its text in outlines, as a vector PDF. */
export function svgToPdf(svg: string, title: string): Promise<Uint8Array> {
  const [width, height] = (/viewBox="0 0 (\d+) (\d+)"/.exec(svg) ?? [])
    .slice(1)
    .map((size) => Number(size) * POINTS_PER_PIXEL);
  // A fixed date keeps the bytes the same from run to run. PDFKit's default font is not there in a browser.
  const info = {Title: title, CreationDate: new Date(0)};
  const pdf = new PdfDocument({size: [width, height], margin: 0, font: "", info});
  const chunks: BlobPart[] = [];
  pdf.on("data", (chunk) => chunks.push(chunk));
  const ended = new Promise((resolve) => pdf.on("end", resolve));
  drawSvg(pdf, svg, 0, 0, {width, height});
  pdf.end();
  return ended.then(async () => new Uint8Array(await new Blob(chunks).arrayBuffer()));
}
