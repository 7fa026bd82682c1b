// Path data is most of what a drag writes. Joining it from strings would leave five pieces of garbage for each point.

const decoder = new TextDecoder();
const ZERO = 48;
/** The longest text of a point, with the letter before it. */
const POINT_ROOM = 48;

let bytes = new Uint8Array(1 << 14);
let length = 0;

function reserve(room: number): void {
  if (length + room <= bytes.length) return;
  const larger = new Uint8Array(2 * (length + room));
  larger.set(bytes);
  bytes = larger;
}

/** Adds some ASCII. */
export function addText(text: string): void {
  reserve(text.length);
  for (let i = 0; i < text.length; i++) bytes[length++] = text.charCodeAt(i);
}

function addDigits(whole: number): void {
  if (whole >= 10) addDigits((whole / 10) | 0);
  bytes[length++] = ZERO + (whole % 10);
}

/** Writes what `pixels` gives. */
function addNumber(value: number): void {
  const signed = Math.round(value * 100) | 0;
  if (signed < 0) bytes[length++] = 45;
  const size = Math.abs(signed);
  const hundredths = size % 100;
  addDigits((size - hundredths) / 100);
  if (hundredths === 0) return;
  bytes[length++] = 46;
  bytes[length++] = ZERO + ((hundredths / 10) | 0);
  if (hundredths % 10 > 0) bytes[length++] = ZERO + (hundredths % 10);
}

/** Adds a point, to a hundredth of a pixel, after one letter or a space. It must lie within ten million pixels. */
export function addPoint(letter: string, x: number, y: number): void {
  reserve(POINT_ROOM);
  bytes[length++] = letter.charCodeAt(0);
  addNumber(x);
  bytes[length++] = 44;
  addNumber(y);
}

/** All that has been added since the last call. */
export function takeText(): string {
  const text = decoder.decode(bytes.subarray(0, length));
  length = 0;
  return text;
}
