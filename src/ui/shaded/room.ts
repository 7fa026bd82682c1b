// The vertices and triangles of one picture lie in one buffer, which the next picture reuses.
// That spares the garbage collector during a drag, and lets the buffer pass to a worker without a copy.

let buffer = new ArrayBuffer(0);
let used = 0;

function claim(words: number): [ArrayBuffer, number, number] {
  if (used + 4 * words > buffer.byteLength) [buffer, used] = [new ArrayBuffer(2 * (buffer.byteLength + 4 * words)), 0];
  used += 4 * words;
  return [buffer, used - 4 * words, words];
}

export function vertexRoom(length: number): Float32Array {
  return new Float32Array(...claim(length));
}

export function triangleRoom(length: number): Uint32Array {
  return new Uint32Array(...claim(length));
}

/** Lets the next picture overwrite the last, in the buffer that a worker has handed back, if given. */
export function freeRoom(returned?: ArrayBuffer): void {
  if (returned && returned.byteLength > buffer.byteLength) buffer = returned;
  used = 0;
}

/** The buffer in use, to be transferred. */
export function giveUpRoom(): ArrayBuffer {
  const given = buffer;
  [buffer, used] = [new ArrayBuffer(0), 0];
  return given;
}
