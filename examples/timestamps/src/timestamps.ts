import type { Buffer, Client, Span } from 'emacs-display';

/** Seconds since 1970, for the years 2001 to 2033. */
const TIMESTAMP = /\b1\d{9}\b/g;

export function showTimestamps(client: Client): void {
  client.defineFace('timestamp', { slant: 'italic', light: { foreground: 'teal' }, dark: { foreground: 'turquoise' } });
  client.observeBuffers((buffer) => buffer.addFontificationFunction((region) => fontify(buffer, region), { name: 'dates' }));
}

function fontify(buffer: Buffer, region: Span): void {
  buffer.removeOverlays(region);
  for (const { 0: seconds, index } of buffer.getText(region.start, region.end).matchAll(TIMESTAMP)) {
    const start = region.start + index;
    const date = new Date(Number(seconds) * 1000).toISOString().replace('.000', '');
    buffer.makeOverlay(start, start + seconds.length, { display: date, face: 'timestamp', reveal: 'point', evaporate: true });
  }
}
