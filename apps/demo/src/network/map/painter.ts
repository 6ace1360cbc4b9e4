// A worker that paints the map, so that however long that takes, the page moves on.
import { Lines } from "./lines.js";
import { paint } from "./paint.js";
import type { MapScene } from "./scene.js";
import type { Pen, Shot } from "./shot.js";

export interface PaintOrder {
  /** Only when it has changed. */
  readonly scene?: MapScene;
  readonly shot: Shot;
}

let lines: Lines;

addEventListener("message", ({ data: { scene, shot } }: MessageEvent<PaintOrder>) => {
  if (scene) lines = new Lines(scene);
  const [width, height] = [shot.width, shot.height].map((side) => Math.ceil(side * shot.pixelRatio) || 1);
  const canvas = new OffscreenCanvas(width, height);
  // Painted in memory, the picture is finished here, and not later on a thread that the page shares.
  paint(canvas.getContext("2d", { willReadFrequently: true }) as Pen, lines, shot);
  const picture = canvas.transferToImageBitmap();
  postMessage(picture, { transfer: [picture] });
});
