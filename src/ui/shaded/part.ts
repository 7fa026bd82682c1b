import {
  BufferAttribute,
  BufferGeometry,
  DynamicDrawUsage,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  type ShaderMaterial,
  Sphere,
} from "three";

/** An object to draw, whose buffers are refilled for each frame and replaced only when outgrown. */
export interface Part {
  readonly object: Mesh<BufferGeometry, ShaderMaterial>;
  /** Arrays to fill with this many vertices and triangle corners. They are uploaded at the next render. */
  refill(vertexCount: number, indexCount: number): [vertices: Float32Array, indices: Uint32Array];
}

/** `layout` gives each attribute's size, in the order that they have in a vertex. */
export function createPart(material: ShaderMaterial, layout: Readonly<Record<string, number>>): Part {
  const stride = Object.values(layout).reduce((sum, size) => sum + size);
  const object = new Mesh(new BufferGeometry(), material);
  object.frustumCulled = false;
  let vertices = new InterleavedBuffer(new Float32Array(0), stride);
  let indices = new BufferAttribute(new Uint32Array(0), 1);

  function grow(vertexCount: number, indexCount: number): void {
    vertices = new InterleavedBuffer(new Float32Array(vertexCount * stride), stride).setUsage(DynamicDrawUsage);
    indices = new BufferAttribute(new Uint32Array(indexCount), 1).setUsage(DynamicDrawUsage);
    object.geometry.dispose();
    object.geometry = new BufferGeometry().setIndex(indices);
    // Nothing is culled or sorted, so spare three from measuring the buffer.
    object.geometry.boundingSphere = new Sphere();
    let offset = 0;
    for (const [name, size] of Object.entries(layout)) {
      object.geometry.setAttribute(name, new InterleavedBufferAttribute(vertices, size, offset));
      offset += size;
    }
  }

  return {
    object,
    refill(vertexCount, indexCount) {
      if (vertexCount > vertices.count || indexCount > indices.count) {
        grow(Math.max(2 * vertexCount, vertices.count), Math.max(2 * indexCount, indices.count));
      }
      for (const buffer of [vertices, indices]) {
        buffer.clearUpdateRanges();
        buffer.addUpdateRange(0, buffer === vertices ? vertexCount * stride : indexCount);
        buffer.needsUpdate = true;
      }
      object.geometry.setDrawRange(0, indexCount);
      object.visible = indexCount > 0;
      return [vertices.array as Float32Array, indices.array as Uint32Array];
    },
  };
}
