import { useEffect, useState } from "preact/hooks";
import type { Palette } from "./shot.js";

const NAMES = [
  "sand",
  "pale",
  "grey",
  "ink",
  "blue",
  "red",
  "amber",
  "violet",
  "paper",
  "glow",
  "chosen",
] as const;

/** The style sheet's colours for the map, in the current theme. A canvas cannot look them up itself. */
export function usePalette(): Palette {
  const [palette, setPalette] = useState(currentPalette);
  useEffect(() => {
    const update = (): void => setPalette(currentPalette());
    const system = matchMedia("(prefers-color-scheme: dark)");
    const button = new MutationObserver(update);
    system.addEventListener("change", update);
    button.observe(document.documentElement, { attributeFilter: ["style"] });
    return () => {
      system.removeEventListener("change", update);
      button.disconnect();
    };
  }, []);
  return palette;
}

function currentPalette(): Palette {
  const probe = document.body.appendChild(document.createElement("span"));
  const colours = NAMES.map((name) => {
    probe.style.color = `var(--map-${name})`;
    return [name, getComputedStyle(probe).color];
  });
  probe.remove();
  return Object.fromEntries(colours) as Palette;
}
