// What a picture shows, apart from how it is drawn. Whatever is lit is the point of the picture.

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface SceneNode extends Point {
  readonly name: string;
  /** A small tag on the node. */
  readonly note?: string;
  readonly isLit?: boolean;
}

/** Each differs in its line as well as its colour. */
export type Look = "used" | "idle" | "fixed" | "closed" | "forward" | "backward" | "jumping";

export interface SceneLink {
  readonly from: string;
  readonly to: string;
  readonly look: Look;
  readonly label?: string;
  readonly width?: number;
  readonly colour?: string;
  readonly isUndirected?: boolean;
  readonly isLit?: boolean;
  /** Makes the link a button. */
  readonly button?: { readonly name: string; readonly press: () => void };
}

export interface SceneRegion {
  readonly members: readonly string[];
  readonly label: string;
  readonly isLabelBelow?: boolean;
  readonly isLit?: boolean;
}

export interface Frame {
  readonly width: number;
  readonly height: number;
}

export interface Layout extends Frame {
  readonly nodes: readonly SceneNode[];
}

export interface Scene extends Layout {
  readonly links: readonly SceneLink[];
  readonly regions: readonly SceneRegion[];
}

export type Places = Readonly<Record<string, readonly [x: number, y: number]>>;

export function nodesAt(places: Places): SceneNode[] {
  return Object.entries(places).map(([name, [x, y]]) => ({ name, x, y }));
}

/** A line whose width grows with its flow. */
export function carrying(flow: number, largest: number): Pick<SceneLink, "look" | "width"> {
  return flow === 0 ? { look: "idle" } : { look: "used", width: 2 + (3 * Math.abs(flow)) / largest };
}
