import type { ComponentType, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";

/** A page whose code, and whose libraries, load only when it is first shown. */
export function lazyPage<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): (props: Props) => VNode {
  let Loaded: ComponentType<Props> | undefined;
  return function Page(props) {
    const [status, setStatus] = useState<"loading" | "loaded" | "failed">("loading");
    useEffect(() => {
      const show = (page: ComponentType<Props>): void => {
        Loaded = page;
        setStatus("loaded");
      };
      load().then(show, () => setStatus("failed"));
    }, []);
    if (Loaded) return <Loaded {...props} />;
    if (status === "loading") return <progress aria-label="Loading the page" />;
    return (
      <p class="notice failed" role="alert">
        This page could not load. Check the connection, and reload.
      </p>
    );
  };
}
