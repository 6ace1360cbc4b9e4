import type { Hue } from "@subflow/formats/internal";
import type { Camera } from "./lines.js";

export type Pen = OffscreenCanvasRenderingContext2D;
export type Palette = Readonly<Record<Hue | "paper" | "glow" | "chosen", string>>;

export interface Shot {
  readonly camera: Camera;
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
  readonly palette: Palette;
  readonly selected?: number;
  /** Nodes to mark, each with its letter. */
  readonly marks: readonly (readonly [node: number, letter: string])[];
}
