export type Spot = readonly [x: number, y: number];

export function distanceToSegment([x, y]: Spot, [startX, startY]: Spot, [endX, endY]: Spot): number {
  const [dx, dy] = [endX - startX, endY - startY];
  const along = Math.min(Math.max(((x - startX) * dx + (y - startY) * dy) / (dx * dx + dy * dy || 1), 0), 1);
  return Math.hypot(x - startX - along * dx, y - startY - along * dy);
}
